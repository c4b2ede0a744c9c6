import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { moveInGrid } from './grid-keys';

export interface Cell {
  readonly label: string;
  readonly content?: ComponentChildren;
  readonly marks?: string;
  readonly isPressed?: boolean;
}

interface CellGridProps {
  readonly label: string;
  readonly kind: string;
  readonly columns: number;
  readonly cells: readonly Cell[];
  onPress?(index: number, event: MouseEvent): void;
  /** The pointer went down on a cell, or came onto one while down. */
  onStroke?(index: number, isStart: boolean): void;
}

/** Buttons in rows that are one stop for Tab, and that the arrow keys move between. */
export function CellGrid({ label, kind, columns, cells, onPress, onStroke }: CellGridProps) {
  const [focused, setFocused] = useState(0);
  const onKeyDown = (event: KeyboardEvent & { currentTarget: HTMLElement }) => {
    const target = event.currentTarget.children[moveInGrid(event.key, focused, columns, cells.length) ?? -1];
    if (!(target instanceof HTMLElement)) return;
    event.preventDefault();
    target.focus();
  };
  return (
    <div
      role="toolbar"
      aria-label={label}
      class={`cells ${kind}`}
      style={{ '--columns': columns }}
      onKeyDown={onKeyDown}
    >
      {cells.map((cell, index) => (
        <button
          key={index}
          type="button"
          class={cell.marks}
          title={onStroke ? undefined : cell.label}
          aria-label={cell.label}
          aria-pressed={cell.isPressed}
          tabIndex={index === Math.min(focused, cells.length - 1) ? 0 : -1}
          onFocus={() => setFocused(index)}
          onClick={(event) => onPress?.(index, event)}
          onPointerDown={({ button }) => button === 0 && onStroke?.(index, true)}
          onPointerEnter={({ buttons }) => buttons === 1 && onStroke?.(index, false)}
        >
          {cell.content}
        </button>
      ))}
    </div>
  );
}
