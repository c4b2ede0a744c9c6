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

type Element<Own = unknown> = HTMLAttributes<HTMLElement> & Own;

declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements {
      'vscode-button': Element<{ appearance?: 'primary' | 'secondary' | 'icon'; disabled?: boolean }>;
      'vscode-checkbox': Element<{ checked: boolean }>;
      'vscode-dropdown': Element;
      'vscode-option': Element<{ value: string }>;
      'vscode-panels': Element<{ activeid: string }>;
      'vscode-panel-tab': Element;
      'vscode-panel-view': Element;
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
