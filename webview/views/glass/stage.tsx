import { useMemo, useRef } from 'preact/hooks';
import { clamp } from '../../../extension/core/bits';
import { layoutGlass, scaleToFit } from '../../../extension/core/glass/layout';
import { type Scene, sceneOf, shapeOf } from '../../../extension/core/glass/paint';
import { Link } from '../../controls/buttons';
import { useSize } from '../../controls/use-size';
import { isEmpty, testPattern } from '../../model/test-pattern';
import { alternativeText } from '../../model/words';
import { revealStep, type ViewProps } from '../props';
import { Glass } from './glass';
import { Toolbar } from './toolbar';
import { useBlink } from './use-blink';

/** In CSS pixels: the bezel on both sides, and the largest dot that is shown unasked. */
const BEZEL = 16;
const LARGEST_FITTED_DOT = 8;
/** The share of the panel's height that the glass may take unasked. */
const HEIGHT_SHARE = 0.46;
/** In CSS pixels: what the toolbar, the verdict, a tab's first controls and the time bar need of that height. */
const OTHER_PARTS = 340;
/** Zooming stops where painting would no longer keep up, in device pixels. */
const LARGEST_CANVAS = [3200, 2400] as const;

/** The glass with what belongs to it. */
export function Stage(view: ViewProps) {
  const { session, bench } = view;
  const { isIdeal, showsPattern, zoom } = session.state.choices;
  const { core, run } = bench;
  const still = useMemo(() => core.picture({ ideal: isIdeal }), [core, isIdeal]);
  const blinkPhase = useBlink(bench, still.blinks);
  const drawn = useMemo(() => (blinkPhase ? core.picture({ ideal: isIdeal, blinkPhase }) : still), [still, blinkPhase]);
  const drawsNothing = useMemo(() => isEmpty(run.core.picture({ ideal: true })), [run]);
  const offersPattern = drawsNothing && bench.glass.state !== 'off';
  const isPattern = offersPattern && showsPattern;
  const scene = useMemo((): Scene => {
    const real = sceneOf(bench, isPattern ? testPattern(drawn, run.chip.rom) : drawn);
    return isIdeal ? { ...real, glass: undefined } : real;
  }, [bench, drawn, isPattern, isIdeal]);

  const room = useRef<HTMLDivElement>(null);
  const { width, windowHeight, pixelRatio } = useSize(room);
  const shape = shapeOf(scene);
  const height = Math.min(windowHeight * HEIGHT_SHARE, windowHeight - OTHER_PARTS);
  const fitting = scaleToFit(shape, (width - BEZEL) * pixelRatio, height * pixelRatio);
  const fitted = Math.min(fitting, Math.round(LARGEST_FITTED_DOT * pixelRatio));
  const largest = Math.max(fitted, scaleToFit(shape, ...LARGEST_CANVAS));
  const scale = clamp(fitted + zoom, fitted, largest);
  const layout = useMemo(() => layoutGlass(shape, scale), [JSON.stringify(shape), scale]);
  const zoomBy = (direction: number) => {
    const next = clamp(scale + direction * Math.ceil(scale / 4), fitted, largest);
    session.choose({ zoom: next - fitted });
  };

  return (
    <header class="stage">
      <Toolbar {...view} scene={scene} canZoom={{ in: scale < largest, out: scale > fitted }} onZoom={zoomBy} />
      <div ref={room} class={scale > fitted ? 'room zoomed' : 'room'}>
        <Glass
          scene={scene}
          layout={layout}
          pixelRatio={pixelRatio}
          isShrunk={scale === fitted && layout.across.length > (width - BEZEL) * pixelRatio}
          label={alternativeText(scene.picture, isIdeal ? 'ideal' : bench.glass.state)}
          onPick={(x, y) => revealStep(view, writerOf(view, scene, x, y))}
        />
      </div>
      {offersPattern && (
        <p class="caption">
          {isPattern ? 'Test pattern, not drawn by your code.' : 'This code draws nothing.'}{' '}
          <Link onPress={() => session.choose({ showsPattern: !isPattern })}>
            {isPattern ? 'Hide it' : 'Show a test pattern'}
          </Link>
        </p>
      )}
    </header>
  );
}

function writerOf(
  { bench: { core, board, run } }: ViewProps,
  { picture }: Scene,
  x: number,
  y: number,
): number | undefined {
  if (y < picture.height) return picture.writerAt(x, y);
  const row = run.chip.traits?.icons?.(core.fields, board);
  const segment = row?.isReversed ? row.segments - 1 - x : x;
  return core.rams.icon?.writers[Math.floor(segment / (picture.grid?.width ?? 1))];
}
