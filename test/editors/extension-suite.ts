/** The mocha suite that runs inside VS Code's extension host. */
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import Mocha from 'mocha';
import * as vscode from 'vscode';

const root = () => vscode.workspace.workspaceFolders[0].uri.fsPath;
const findings = (uri) => vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'spellsense');
const flagged = (document) => findings(document.uri).map(({ range }) => document.getText(range));
const execute = vscode.commands.executeCommand;

async function eventually(read, expected) {
  for (let tries = 0; tries < 900 && JSON.stringify(await read()) !== JSON.stringify(expected); tries++)
    await delay(100);
  assert.deepEqual(await read(), expected);
}

async function open(name, text) {
  writeFileSync(join(root(), name), text);
  return (await vscode.window.showTextDocument(vscode.Uri.file(join(root(), name)))).document;
}

/**
 * VS Code drops a request if a provider is registered meanwhile, as happens while its own extensions start.
 * That shows as an empty list or, if the request had got further, as a cancellation.
 */
async function actionsAt(document, at) {
  const { range } = findings(document.uri)[at];
  const ask = () =>
    execute('vscode.executeCodeActionProvider', document.uri, range, 'quickfix').then(undefined, (error) => {
      if (error.name !== 'Canceled') throw error;
      return [];
    });
  let actions = await ask();
  for (let tries = 0; tries < 3 && actions.length === 0; tries++) actions = await ask();
  return actions;
}

const setting = (key, value) =>
  vscode.workspace.getConfiguration('spellsense').update(key, value, vscode.ConfigurationTarget.Workspace);

const TESTS = {
  async 'inserts a missing word and removes an extra one'() {
    const document = await open('guide.md', 'You will need **install** it first.\n\nWe can to change the name.\n');
    await eventually(() => flagged(document), ['need **install', 'to change']);
    for (const [title, remaining] of [
      ['Insert “to”', ['to change']],
      ['Remove “to”', []],
    ]) {
      const [first] = await actionsAt(document, 0);
      assert.equal(first.title, title);
      await vscode.workspace.applyEdit(first.edit);
      await eventually(() => flagged(document), remaining);
    }
    assert.equal(document.getText(), 'You will need to **install** it first.\n\nWe can change the name.\n');
  },

  async 'underlines a real word and a non-word, and fixes each first time'() {
    const document = await open('trip.txt', '😀 We walked form the station to see an elefant.\n');
    await eventually(() => flagged(document), ['form', 'elefant']);
    assert.deepEqual(
      findings(document.uri).map(({ code, severity }) => [code, severity]),
      [
        ['real-word', 2],
        ['non-word', 2],
      ],
    );
    for (const remaining of [['elefant'], []]) {
      const [first] = await actionsAt(document, 0);
      assert.ok(first.isPreferred);
      await vscode.workspace.applyEdit(first.edit);
      await eventually(() => flagged(document), remaining);
    }
    assert.equal(document.getText(), '😀 We walked from the station to see an elephant.\n');
  },

  async 'checks an untitled document'() {
    const document = await vscode.workspace.openTextDocument({
      language: 'markdown',
      content: 'Run `qzx` in the gardn.',
    });
    await eventually(() => flagged(document), ['gardn']);
  },

  async 'adds a word to the workspace list'() {
    const document = await open('words.txt', 'The blorvish door is open.\n');
    await eventually(() => flagged(document), ['blorvish']);
    const { command } = (await actionsAt(document, 0)).find(({ title }) => title.startsWith('Add to workspace words'));
    await execute(command.command, ...command.arguments);
    await eventually(() => flagged(document), []);
    assert.equal(readFileSync(join(root(), '.spellsense-words.txt'), 'utf8').trim(), 'blorvish');
    await execute('spellsense.openWorkspaceWords');
    assert.match(vscode.window.activeTextEditor.document.fileName, /\.spellsense-words\.txt$/);
  },

  async 'applies settings live, and the switch turns checking off and on'() {
    const document = await open('dialect.txt', 'My favourite tea is green.\n');
    await setting('language', 'en-US');
    await eventually(() => flagged(document), ['favourite']);
    await execute('spellsense.toggle');
    await eventually(() => flagged(document), []);
    await execute('spellsense.toggle');
    await eventually(() => flagged(document), ['favourite']);
    await setting('language', undefined);
    await eventually(() => flagged(document), []);
  },

  async "accepts the words in cSpell's editor settings"() {
    const document = await open('inherited.txt', 'The frumious door is in the gardn.\n');
    await eventually(() => flagged(document), ['gardn']);
  },

  async 'goes from finding to finding, and fixes all that are certain'() {
    const document = await open('many.txt', 'It is neccessary to open the qwzx before the goverment does.\n');
    await eventually(() => flagged(document), ['neccessary', 'qwzx', 'goverment']);
    const selections = [];
    for (const command of ['nextFinding', 'nextFinding', 'previousFinding', 'previousFinding']) {
      await execute(`spellsense.${command}`);
      selections.push(document.getText(vscode.window.activeTextEditor.selection));
    }
    assert.deepEqual(selections, ['neccessary', 'qwzx', 'neccessary', 'goverment']);
    await execute('spellsense.fixAll');
    assert.equal(document.getText(), 'It is necessary to open the qwzx before the government does.\n');
  },

  async 'completes a word with a wildcard'() {
    const document = await open('pattern.md', 'You will rec*ve a letter.\n');
    const { items } = await execute('vscode.executeCompletionItemProvider', document.uri, new vscode.Position(0, 15));
    assert.equal(items.find(({ sortText }) => sortText === '00').label, 'receive');
  },

  async 'applies the settings for one language, and the switch changes them where they are'() {
    const plain = await open('plain.txt', 'My favourite tea is in the gardn.\n');
    await execute('workbench.action.keepEditor');
    const markdown = await open('marked.md', 'My favourite tea is in the gardn.\n');
    const forMarkdown = (key, value) =>
      vscode.workspace
        .getConfiguration('spellsense', markdown)
        .update(key, value, vscode.ConfigurationTarget.Workspace, true);
    await forMarkdown('language', 'en-US');
    await eventually(() => [plain, markdown].map(flagged), [['gardn'], ['favourite', 'gardn']]);
    await forMarkdown('enabled', false);
    await eventually(() => [plain, markdown].map(flagged), [['gardn'], []]);
    await execute('spellsense.toggle');
    await eventually(() => [plain, markdown].map(flagged), [['gardn'], ['favourite', 'gardn']]);
  },

  async "hands a rename to the language's provider, once there is one"() {
    const user = await open('user.py', 'print(max_lenght)\n');
    await execute('workbench.action.keepEditor');
    const document = await open('limits.py', 'max_lenght = 1\n');
    await eventually(() => flagged(document), ['lenght']);
    assert.match((await actionsAt(document, 0))[0].title, /in this file \(other files are not changed\)$/);
    const provider = vscode.languages.registerRenameProvider('python', {
      provideRenameEdits(_document, _position, name) {
        const edit = new vscode.WorkspaceEdit();
        edit.replace(document.uri, new vscode.Range(0, 0, 0, 10), name);
        edit.replace(user.uri, new vscode.Range(0, 6, 0, 16), name);
        return edit;
      },
    });
    const [{ title, edit, command }] = await actionsAt(document, 0);
    assert.deepEqual(
      [title, edit],
      ['Rename “max_lenght” to “max_length” in 2 files (other files are not changed)', undefined],
    );
    await execute(command.command, ...command.arguments);
    provider.dispose();
    assert.deepEqual([document.getText(), user.getText()], ['max_length = 1\n', 'print(max_length)\n']);
  },

  async 'checks the files that are not open, and follows them on disk'() {
    const path = join(root(), 'closed.py');
    const messages = () => findings(vscode.Uri.file(path)).map(({ message }) => message);
    writeFileSync(path, '# Open the windw first.\n');
    await execute('spellsense.checkWorkspace');
    await eventually(messages, ['“windw” is not a known word. Did you mean “window”?']);
    writeFileSync(path, '# Open the window first.\n');
    await eventually(messages, []);
  },
};

export function run() {
  const mocha = new Mocha({ timeout: 180_000, color: false });
  mocha.suite.beforeAll(() => vscode.extensions.getExtension('spellsense.spellsense').activate());
  for (const [title, test] of Object.entries(TESTS)) mocha.suite.addTest(new Mocha.Test(title, test));
  return new Promise((resolve, reject) =>
    mocha.run((failures) => (failures === 0 ? resolve(undefined) : reject(new Error(`${failures} failed`)))),
  );
}
