interface SliderProps {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  readonly value: number;
  /** The value in words, for the eye and for screen readers. */
  readonly text: string;
  /** A CSS background for the track. */
  readonly track?: string | undefined;
  onDrag(value: number): void;
  /** May come twice: a drag that ends where it began gives no `change`, so the pointer counts too. */
  onRelease?(): void;
}

/** The toolkit has no slider. */
export const Range = ({ label, text, track, onDrag, onRelease, ...range }: SliderProps) => (
  <input
    type="range"
    {...range}
    aria-label={label}
    aria-valuetext={text}
    style={{ '--track': track }}
    onInput={({ currentTarget }) => onDrag(currentTarget.valueAsNumber)}
    onChange={onRelease}
    onPointerUp={onRelease}
  />
);

export const Slider = (props: SliderProps) => (
  <div class="field slider">
    <span>{props.label}</span>
    <span class="reading">{props.text}</span>
    <Range {...props} />
  </div>
);
