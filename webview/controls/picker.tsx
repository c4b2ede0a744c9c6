import { useLayoutEffect, useRef } from 'preact/hooks';
import { changed } from './toolkit';
import { useId } from './use-id';

interface PickerProps {
  readonly label: string;
  readonly options: readonly { readonly value: string; readonly text: string }[];
  readonly value: string;
  onPick(value: string): void;
}

export function Picker({ label, options, value, onPick }: PickerProps) {
  const labelId = useId();
  const dropdown = useRef<HTMLElement & { value: string }>(null);
  // The dropdown forgets a value that it is given before it has seen its options, which takes it a frame.
  useLayoutEffect(() => {
    const show = () => {
      if (dropdown.current && dropdown.current.value !== value) dropdown.current.value = value;
    };
    show();
    const frame = requestAnimationFrame(show);
    return () => cancelAnimationFrame(frame);
  });
  const onChange = (event: Event) => {
    const picked = String(changed(event, 'value'));
    if (picked !== value) onPick(picked);
  };
  return (
    <div class="field">
      <span id={labelId}>{label}</span>
      <vscode-dropdown
        key={options.map(({ text }) => text).join()}
        ref={dropdown}
        // Above, the list would be cut off by the top of the tab, where no scrolling reaches it.
        position="below"
        aria-labelledby={labelId}
        onChange={onChange}
      >
        {options.map((option) => (
          <vscode-option key={option.value} value={option.value}>
            {option.text}
          </vscode-option>
        ))}
      </vscode-dropdown>
    </div>
  );
}
