import type { ComponentChildren } from 'preact';
import { Icon, type IconName } from './icon';

interface ButtonProps {
  readonly children: ComponentChildren;
  onPress(): void;
}

export const Button = ({ children, onPress, isPrimary }: ButtonProps & { isPrimary?: boolean }) => (
  <vscode-button appearance={isPrimary ? 'primary' : 'secondary'} onClick={onPress}>
    {children}
  </vscode-button>
);

/** An action inside a sentence. */
export const Link = ({ children, onPress }: ButtonProps) => (
  <button type="button" class="link" onClick={onPress}>
    {children}
  </button>
);

interface IconButtonProps {
  readonly icon: IconName;
  readonly label: string;
  readonly isPressed?: boolean;
  /** It has nothing to do just now. It is not disabled, since that would drop the keyboard's focus. */
  readonly isIdle?: boolean;
  onPress(): void;
}

/** Native, since the toolkit's button repeats its ARIA attributes on a wrapper that has no role. */
export const IconButton = ({ icon, label, isPressed, isIdle, onPress }: IconButtonProps) => (
  <button
    type="button"
    class="icon-button"
    title={label}
    aria-label={label}
    aria-pressed={isPressed}
    aria-disabled={isIdle}
    onClick={onPress}
  >
    <Icon name={icon} />
  </button>
);
