import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodeDropdown,
  vsCodeOption,
  vsCodePanels,
  vsCodePanelTab,
  vsCodePanelView,
} from '@vscode/webview-ui-toolkit';
import type { HTMLAttributes } from 'preact';

type Props<Own = unknown> = HTMLAttributes<HTMLElement> & Own;

declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements {
      'vscode-button': Props<{ appearance: 'primary' | 'secondary' }>;
      'vscode-checkbox': Props<{ checked: boolean }>;
      'vscode-dropdown': Props<{ position: 'below' }>;
      'vscode-option': Props<{ value: string }>;
      'vscode-panels': Props<{ activeid: string }>;
      'vscode-panel-tab': Props;
      'vscode-panel-view': Props;
    }
  }
}

/** The toolkit is no longer maintained, so only this folder knows it. */
export function registerToolkit(): void {
  provideVSCodeDesignSystem().register(
    vsCodeButton(),
    vsCodeCheckbox(),
    vsCodeDropdown(),
    vsCodeOption(),
    vsCodePanels(),
    vsCodePanelTab(),
    vsCodePanelView(),
  );
}

/** The property of a toolkit element that has just announced a change. */
export const changed = (event: Event, property: 'checked' | 'value' | 'activeid'): unknown =>
  event.currentTarget && Reflect.get(event.currentTarget, property);
