import { useEffect, useState } from 'preact/hooks';
import { IconButton } from '../../controls/buttons';
import { Range } from '../../controls/slider';
import { foldSteps, paceOf } from '../../model/timeline';
import { timeOf } from '../../model/words';
import { goToStep, type ViewProps } from '../props';

/** Plays on from the present step, or from the start when at the end. An edit to the source stops it. */
function usePlayback(view: ViewProps): [boolean, (isPlaying: boolean) => void] {
  const { run, step, isAtEnd } = view.bench;
  const [playing, setPlaying] = useState<typeof run>();
  const isPlaying = playing === run;
  useEffect(() => {
    if (!isPlaying) return;
    const pace = paceOf(foldSteps(run.steps));
    let position = isAtEnd ? -1 : step;
    let lastMs: number | undefined;
    let frame = requestAnimationFrame(function advance(nowMs) {
      const next = Math.floor(position) + 1;
      position += (pace(next) * (nowMs - (lastMs ?? nowMs))) / 1e3;
      lastMs = nowMs;
      if (view.session.state.choices.step !== Math.floor(position)) goToStep(view, Math.floor(position));
      if (position < run.steps.length - 1) frame = requestAnimationFrame(advance);
      else setPlaying(undefined);
    });
    return () => cancelAnimationFrame(frame);
  }, [isPlaying]);
  return [isPlaying, (plays) => setPlaying(plays ? run : undefined)];
}

/** Stands under every tab, since every tab shows the state at its step. */
export function Transport(view: ViewProps) {
  const { run, step, isAtEnd } = view.bench;
  const count = run.steps.length;
  const [isPlaying, setPlaying] = usePlayback(view);
  const go = (to: number) => {
    setPlaying(false);
    goToStep(view, to);
  };
  const present = run.steps[step];
  const text = `${step + 1} of ${count}${present ? ` · ${timeOf(present)}` : ''}`;
  return (
    <footer class="transport">
      <IconButton icon="previous" label="Previous step" isIdle={step < 0} onPress={() => go(step - 1)} />
      <IconButton
        icon={isPlaying ? 'pause' : 'play'}
        label={isPlaying ? 'Pause' : 'Play'}
        onPress={() => setPlaying(!isPlaying)}
      />
      <IconButton icon="next" label="Next step" isIdle={isAtEnd} onPress={() => go(step + 1)} />
      <IconButton icon="last" label="Last step" isIdle={isAtEnd} onPress={() => go(count)} />
      <Range label="Step" min={0} max={count} value={step + 1} text={text} onDrag={(to) => go(to - 1)} />
      <span class="reading" style={{ '--digits': String(count).length }}>
        {text}
      </span>
    </footer>
  );
}
