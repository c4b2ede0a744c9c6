import { useRef } from 'preact/hooks';
import { useSize } from '../../controls/use-size';
import type { ViewProps } from '../props';
import { Cgram, Ddram, IconRam, Rom } from './character-memory';
import { GraphicRam } from './graphic-ram';
import { Registers } from './registers';

export function StateTab(view: ViewProps) {
  const { session, bench } = view;
  const { family, traits } = bench.run.chip;
  const tab = useRef<HTMLDivElement>(null);
  const { width } = useSize(tab);
  const isCharacter = family === 'character';
  const parts = [
    { id: 'registers', title: 'Registers', View: Registers, exists: true },
    { id: 'ram', title: 'RAM', View: GraphicRam, exists: !isCharacter },
    { id: 'ddram', title: 'DDRAM', View: Ddram, exists: isCharacter },
    { id: 'cgram', title: 'CGRAM', View: Cgram, exists: isCharacter },
    { id: 'icons', title: 'Icons', View: IconRam, exists: traits?.icons !== undefined },
    { id: 'rom', title: 'ROM', View: Rom, exists: isCharacter },
  ].filter(({ exists }) => exists);
  const open = parts.find(({ id }) => id === session.state.choices.stateView) ?? parts[0];
  return (
    <div ref={tab} class="state">
      <div class="segments">
        {parts.map(({ id, title }) => (
          <button
            key={id}
            type="button"
            aria-pressed={id === open?.id}
            onClick={() => session.choose({ stateView: id })}
          >
            {title}
          </button>
        ))}
      </div>
      {open && <open.View {...view} width={width} />}
    </div>
  );
}
