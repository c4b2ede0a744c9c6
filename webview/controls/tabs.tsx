import type { ComponentChildren } from 'preact';
import { changed } from './toolkit';

export interface Tab {
  readonly id: string;
  readonly title: string;
  readonly count?: number;
  /** Called for the open tab only. */
  content(): ComponentChildren;
}

interface TabsProps {
  readonly tabs: readonly Tab[];
  readonly openId: string;
  onOpen(id: string): void;
}

export function Tabs({ tabs, openId, onOpen }: TabsProps) {
  // The controls inside the tabs announce their changes with the same event.
  const onChange = (event: Event) => event.target === event.currentTarget && onOpen(String(changed(event, 'activeid')));
  return (
    <vscode-panels activeid={openId} onChange={onChange}>
      {tabs.map(({ id, title, count }) => (
        <vscode-panel-tab key={id} id={id}>
          {title}
          {count ? <span class="count">{count}</span> : null}
        </vscode-panel-tab>
      ))}
      {tabs.map(({ id, content }) => (
        <vscode-panel-view key={`${id}-view`} id={`${id}-view`} tabIndex={0}>
          {id === openId && content()}
        </vscode-panel-view>
      ))}
    </vscode-panels>
  );
}
