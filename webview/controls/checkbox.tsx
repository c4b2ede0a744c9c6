import { changed } from './toolkit';

interface CheckboxProps {
  readonly label: string;
  readonly hint?: string;
  readonly isChecked: boolean;
  onToggle(isChecked: boolean): void;
}

export function Checkbox({ label, hint, isChecked, onToggle }: CheckboxProps) {
  // The toolkit also announces a change that came from `checked`.
  const onChange = (event: Event) => changed(event, 'checked') !== isChecked && onToggle(!isChecked);
  return (
    <vscode-checkbox checked={isChecked} title={hint} onChange={onChange}>
      {label}
    </vscode-checkbox>
  );
}
