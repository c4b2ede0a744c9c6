const assert = require('node:assert/strict');
const { setTimeout: sleep } = require('node:timers/promises');
const { commands, extensions, languages, Range, Uri, WorkspaceEdit, window, workspace } = require('vscode');

async function open(name) {
  const editor = await window.showTextDocument(Uri.joinPath(workspace.workspaceFolders[0].uri, name));
  return editor.document;
}

/** Tries `check` until it stops throwing, since the server answers in its own time. */
async function eventually(check) {
  for (const deadline = Date.now() + 60_000; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

function rangeOf(document, needle) {
  const start = document.getText().indexOf(needle);
  assert.notEqual(start, -1);
  return new Range(document.positionAt(start), document.positionAt(start + needle.length));
}

function replace(document, needle, text) {
  const edit = new WorkspaceEdit();
  edit.replace(document.uri, rangeOf(document, needle), text);
  return workspace.applyEdit(edit);
}

async function hover(document, needle) {
  const hovers = await commands.executeCommand(
    'vscode.executeHoverProvider',
    document.uri,
    rangeOf(document, needle).start,
  );
  return hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join('\n');
}

const codesOf = (document) => languages.getDiagnostics(document.uri).map(({ code }) => code.value);
const hasCodes = (document, codes) => eventually(() => assert.deepEqual(codesOf(document), codes));
const tabLabels = () => window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ label }) => label));

describe('LCD Lens in VS Code', () => {
  afterEach(async () => {
    for (const document of workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
      await window.showTextDocument(document);
      await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    }
    await commands.executeCommand('workbench.action.closeAllEditors');
  });

  it('starts with a .lcd file, and explains a value', async () => {
    const document = await open('good.lcd');
    assert.equal(document.languageId, 'lcd');
    await eventually(async () => assert.match(await hover(document, '0x6F'), /4\.5 V/));
  });

  it('registers every command of its manifest and its walkthrough', async () => {
    const { contributes } = extensions.getExtension('lcd-lens.lcd-lens').packageJSON;
    const registered = await commands.getCommands();
    const missing = JSON.stringify([contributes.commands, contributes.walkthroughs])
      .match(/lcdLens\.\w+/g)
      .filter((command) => !registered.includes(command));
    assert.deepEqual(missing, []);
  });

  it('repairs a dark picture with a quick fix', async () => {
    const document = await open('dark.lcd');
    await hasCodes(document, ['contrast-high']);
    const [{ range }] = languages.getDiagnostics(document.uri);
    const [fix] = await commands.executeCommand('vscode.executeCodeActionProvider', document.uri, range, 'quickfix', 1);
    assert.ok(await workspace.applyEdit(fix.edit));
    await hasCodes(document, []);
  });

  it("takes a rule's severity from the settings", async () => {
    const document = await open('dark.lcd');
    await hasCodes(document, ['contrast-high']);
    await workspace.getConfiguration('lcdLens').update('rules', { 'contrast-high': 'off' });
    await hasCodes(document, []);
    await workspace.getConfiguration('lcdLens').update('rules', undefined);
    await hasCodes(document, ['contrast-high']);
  });

  it('follows an unsaved header from a C file with an upper-case name and a space in its path', async () => {
    const driver = await open('my driver/LCD.C');
    await eventually(async () => assert.match(await hover(driver, '0x6F'), /4\.5 V/));
    await commands.executeCommand('workbench.action.keepEditor');
    await replace(await open('my driver/config.h'), '0x04', '0x0F');
    await eventually(async () => assert.match(await hover(driver, '0x6F'), /5\.74 V/));
  });

  it('says nothing in C that drives no display', async () => {
    const document = await open('plain.c');
    assert.equal(await hover(document, 'puts'), '');
    assert.deepEqual(await commands.executeCommand('vscode.executeCodeLensProvider', document.uri), []);
    assert.deepEqual(codesOf(document), []);
  });

  it('exports to an untitled C document, which it reads in turn', async () => {
    await open('dark.lcd');
    await commands.executeCommand('lcdLens.export', 'c-calls');
    const { document } = window.activeTextEditor;
    assert.deepEqual([document.isUntitled, document.languageId], [true, 'c']);
    await eventually(() => assert.ok(codesOf(document).includes('contrast-high')));
  });

  it('opens the preview beside the editor', async () => {
    await open('good.lcd');
    await commands.executeCommand('lcdLens.openPreview');
    await eventually(() => assert.match(tabLabels().join(), /^good\.lcd,.*good\.lcd/));
    assert.match(window.tabGroups.all[1].activeTab.input.viewType, /lcdLens\.preview$/);
  });
});
