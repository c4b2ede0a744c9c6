import { useEffect } from 'preact/hooks';
import { IconButton } from '../../controls/buttons';
import { Range } from '../../controls/slider';
import { foldSteps, paceOf } from '../../model/timeline';
import { timeOf } from '../../model/words';
import { goToStep, type ViewProps } from '../props';

/** Plays on from the present step, or from the start when at the end. An edit to the source stops it. */
function usePlayback(view: ViewProps): void {
  const { session } = view;
  const { run, step, isAtEnd } = view.bench;
  const { isPlaying } = session.state;
  useEffect(() => {
    if (!isPlaying) return;
    const pace = paceOf(foldSteps(run.steps));
    let position = isAtEnd ? -1 : step;
    let lastMs: number | undefined;
    let frame = requestAnimationFrame(function advance(nowMs) {
      if (!session.state.isPlaying) return;
      const next = Math.floor(position) + 1;
      position += (pace(next) * (nowMs - (lastMs ?? nowMs))) / 1e3;
      lastMs = nowMs;
      if (session.state.choices.step !== Math.floor(position)) goToStep(view, Math.floor(position));
      if (position < run.steps.length - 1) frame = requestAnimationFrame(advance);
      else session.setPlaying(false);
    });
    return () => cancelAnimationFrame(frame);
  }, [isPlaying, run]);
}

/** Stands under every tab, since every tab shows the state at its step. */
export function Transport(view: ViewProps) {
  const { run, step, isAtEnd } = view.bench;
  const count = run.steps.length;
  const { session } = view;
  const { isPlaying } = session.state;
  usePlayback(view);
  const go = (to: number) => {
    session.setPlaying(false);
    goToStep(view, to);
  };
  const present = run.steps.get(step);
  const text = `${step + 1} of ${count}${present ? ` · ${timeOf(present)}` : ''}`;
  return (
    <div class="transport">
      <IconButton icon="previous" label="Previous step" isIdle={step < 0} onPress={() => go(step - 1)} />
      <IconButton
        icon={isPlaying ? 'pause' : 'play'}
        label={isPlaying ? 'Pause' : 'Play'}
        onPress={() => session.setPlaying(!isPlaying)}
      />
      <IconButton icon="next" label="Next step" isIdle={isAtEnd} onPress={() => go(step + 1)} />
      <IconButton icon="last" label="Last step" isIdle={isAtEnd} onPress={() => go(count)} />
      <Range label="Step" min={0} max={count} value={step + 1} text={text} onDrag={(to) => go(to - 1)} />
      <span class="reading" style={{ '--digits': String(count).length }}>
        {text}
      </span>
    </div>
  );
}
