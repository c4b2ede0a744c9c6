import {
  commands,
  type Disposable,
  type Tab,
  type TabGroup,
  TabInputText,
  TabInputWebview,
  type TextEditor,
  Uri,
  ViewColumn,
  window,
} from 'vscode';

export const PREVIEW_VIEW_TYPE = 'lcdLens.preview';

const isPreview = ({ input }: Tab): boolean =>
  input instanceof TabInputWebview && input.viewType.endsWith(PREVIEW_VIEW_TYPE);

const holdsPreview = ({ tabs }: TabGroup): boolean => tabs.some(isPreview);

/** After a reload its tab is there before the panel is. */
export const hasPreviewTab = (): boolean => window.tabGroups.all.some(holdsPreview);

export const sourceTabs = (): { uri: Uri; group: TabGroup }[] =>
  window.tabGroups.all.flatMap((group) =>
    group.tabs.flatMap(({ input }) => (input instanceof TabInputText ? [{ uri: input.uri, group }] : [])),
  );

/** A column for source text: one that has the file already, else any but the preview's. */
export function sourceColumn(uri?: string): ViewColumn {
  const holders = sourceTabs().flatMap((tab) => (tab.uri.toString() === uri ? [tab.group] : []));
  const groups = [...holders, window.tabGroups.activeTabGroup, ...window.tabGroups.all];
  return groups.find((group) => !holdsPreview(group))?.viewColumn ?? ViewColumn.Beside;
}

/** A group of its own, which VS Code then locks, so that no file opens over the preview. */
export function previewColumn(): ViewColumn {
  const groups = window.tabGroups.all;
  const empty = groups.find(({ tabs, isActive }) => tabs.length === 0 && !isActive);
  return empty?.viewColumn ?? groups.length + 1;
}

/** VS Code neither locks a window's only group for the preview, nor unlocks it once the preview has left it empty. */
export const lockOnlyGroup = (): Disposable =>
  window.tabGroups.onDidChangeTabs(({ opened, closed }) => {
    const { all, activeTabGroup } = window.tabGroups;
    if (opened.some(isPreview) && all.length === 1 && activeTabGroup.tabs.length === 1)
      void commands.executeCommand('workbench.action.lockEditorGroup');
    if (closed.some((tab) => isPreview(tab) && tab.group.tabs.length === 0) && activeTabGroup.tabs.length === 0)
      void commands.executeCommand('workbench.action.unlockEditorGroup');
  });

export const editorOf = (uri: string): TextEditor | undefined =>
  window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri);

/** The focus stays where it is, so that the keyboard can go on in the panel. No other tab is replaced. */
export const bringIntoView = async (uri: string): Promise<TextEditor> =>
  editorOf(uri) ??
  window.showTextDocument(Uri.parse(uri), { viewColumn: sourceColumn(uri), preserveFocus: true, preview: false });
