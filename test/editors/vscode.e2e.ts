import assert from 'node:assert/strict';
import { lookup } from 'node:dns/promises';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { hasDictionaries } from '../support/dictionaries.ts';
import { folderWith } from '../support/folders.ts';
import { startCodeServer } from './code-server.ts';
import { CACHE, ROOT } from './tools.ts';

/**
 * VSCODE_HOST=electron or code-server settles it. Otherwise the desktop editor is used where it can be shown and
 * downloaded.
 */
async function usesElectron() {
  if (process.env.VSCODE_HOST) return process.env.VSCODE_HOST === 'electron';
  const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY ?? process.env.WAYLAND_DISPLAY);
  return (
    hasDisplay &&
    lookup('update.code.visualstudio.com').then(
      () => true,
      () => false,
    )
  );
}

describe('VS Code', () => {
  it('passes the extension suite', async () => {
    const suite = join(CACHE, 'extension-suite.cjs');
    const workspace = folderWith({ '.vscode/settings.json': { 'cSpell.words': ['frumious'] } });
    await build({
      entryPoints: [join(import.meta.dirname, 'extension-suite.ts')],
      outfile: suite,
      bundle: true,
      platform: 'node',
      external: ['vscode'],
      logLevel: 'error',
      define: { 'import.meta.url': JSON.stringify(import.meta.url) },
    });
    if (await usesElectron()) {
      const launchArgs = [
        workspace,
        '--disable-extensions',
        '--disable-workspace-trust',
        `--user-data-dir=${folderWith()}`,
      ];
      return assert.equal(
        await runTests({
          extensionDevelopmentPath: ROOT,
          extensionTestsPath: suite,
          launchArgs,
          extensionTestsEnv: { XDG_CONFIG_HOME: folderWith() },
        }),
        0,
      );
    }
    const { page, open, stop } = await startCodeServer({ workspace });
    try {
      let finish;
      let log = '';
      const exitCode = new Promise((resolve) => (finish = resolve));
      await page.exposeFunction('codeAutomationLog', (_type, args) => {
        log += args.join(' ');
        if (/^\s/.test(args.join(' '))) console.log(...args);
      });
      await page.exposeFunction('codeAutomationExit', finish);
      await open({ extensionDevelopmentPath: ROOT, extensionTestsPath: suite });
      assert.equal(await exitCode, 0);
      assert.match(log, /passing/);
    } finally {
      await stop();
    }
  });

  describe('with the packaged extension', () => {
    const vsix = join(ROOT, 'spellsense.vsix');
    let editor;
    let workspace;
    const line = (number) => editor.page.locator('.monaco-editor .view-line').nth(number);
    const waitForLine = (number, text) =>
      line(number)
        .filter({ hasText: new RegExp(`^${text.replaceAll('.', '\\.').replaceAll(' ', '\\s')}$`) })
        .waitFor();
    const squiggles = () => editor.page.locator('.monaco-editor .squiggly-info');

    /**
     * Soon after the cursor moves, VS Code asks for actions by itself, which cancels a slow request for the menu.
     * The light bulb may be left from the last place, so it does not show that this is over. A user presses again.
     */
    async function openQuickFixes() {
      const menu = editor.page.locator('.action-widget');
      for (let presses = 1; ; presses++) {
        await editor.page.keyboard.press('Control+.');
        try {
          await menu.waitFor({ timeout: 10_000 });
          return menu;
        } catch (error) {
          if (presses === 3) throw error;
        }
      }
    }

    async function runCommand(title) {
      const { page } = editor;
      await page.keyboard.press('F1');
      await page.locator('.quick-input-box input').fill(`>${title}`);
      await page.locator('.quick-input-list').getByText(title, { exact: true }).click();
    }

    async function chooseInMenu(status, label) {
      const { page } = editor;
      await page.getByText(`Spelling: ${status}`).click();
      const item = page.locator('.quick-input-list').getByText(label);
      await item.waitFor();
      await page.screenshot({ path: join(CACHE, 'menu.png') });
      await item.click();
    }

    before(async () => {
      workspace = join(folderWith({ 'notes/trip.txt': '' }), 'notes');
      editor = await startCodeServer({ workspace, vsix, settings: { 'editor.fontSize': 18, 'editor.wordWrap': 'on' } });
      await editor.open({ openFile: join(workspace, 'trip.txt') });
      await editor.page.getByText('Spelling: 0').waitFor();
    });
    after(() => editor?.stop());
    afterEach(async function () {
      if (this.currentTest.state === 'failed') await editor.page.screenshot({ path: join(CACHE, 'failure.png') });
    });

    it('is at most 30 MB', () => assert.ok(statSync(vsix).size <= 30e6, `${statSync(vsix).size} bytes`));

    it('shows squiggles as one types, and applies the first quick fix', async () => {
      const { page } = editor;
      await line(0).click();
      await page.keyboard.type('I flew form Heathrow to see a graffe');
      await squiggles().nth(1).waitFor();
      await page.getByText('Spelling: 2').waitFor();
      assert.match(await (await openQuickFixes()).innerText(), /^\s*(?:Quick Fix\s+)?Change “graffe” to “giraffe”/);
      await page.screenshot({ path: join(CACHE, 'screenshot.png') });
      await page.keyboard.press('Enter');
      await waitForLine(0, 'I flew form Heathrow to see a giraffe');
      await page.getByText('Spelling: 1').waitFor();
      await page.keyboard.press('Home');
      for (let step = 0; step < 8; step++) await page.keyboard.press('ArrowRight');
      await openQuickFixes();
      await page.keyboard.press('Enter');
      await waitForLine(0, 'I flew from Heathrow to see a giraffe');
      await page.getByText('Spelling: 0').waitFor();
    });

    it('autocorrects when asked to, and one undo takes it back', async () => {
      const { page } = editor;
      writeFileSync(join(workspace, 'spellsense.json'), '{ "autocorrect": true, "forbiddenWords": ["giraffe"] }');
      await page.getByText('Spelling: 1').waitFor();
      await page.keyboard.press('End');
      await page.keyboard.type('\nThat is neccessary ', { delay: 30 });
      await waitForLine(1, 'That is necessary ');
      await page.keyboard.press('Control+z');
      await waitForLine(1, 'That is neccessary ');
      await page.getByText('Spelling: 2').waitFor();
    });

    it('looks up a word by its sound', async () => {
      const { page } = editor;
      await runCommand('Spellsense: Look Up a Word');
      await page.getByPlaceholder('A pattern such as').fill('numonia');
      await page.locator('.quick-input-list').getByText('pneumonia', { exact: true }).click();
      await waitForLine(1, 'That is neccessary pneumonia');
    });

    it('looks up the word at the cursor, and replaces it with its capitals', async () => {
      const { page } = editor;
      await page.keyboard.type('\nNumonia');
      await page.keyboard.press('ArrowLeft');
      await runCommand('Spellsense: Look Up a Word');
      await page.locator('.quick-input-list').getByText('Pneumonia', { exact: true }).click();
      await waitForLine(2, 'Pneumonia');
      await page.keyboard.press('Control+Shift+k');
      await page.keyboard.press('End');
    });

    it('replaces a word with a synonym, and mends the article before it', async () => {
      const { page } = editor;
      await page.keyboard.type('\nIt was a huge task.', { delay: 30 });
      for (let step = 0; step < 8; step++) await page.keyboard.press('ArrowLeft');
      await runCommand('Spellsense: Synonyms');
      await page.getByPlaceholder('Synonyms for “huge”').waitFor();
      const choice = page.locator('.quick-input-list').getByText('immense', { exact: true });
      await choice.waitFor();
      await page.screenshot({ path: join(CACHE, 'synonyms.png') });
      await choice.click();
      await waitForLine(2, 'It was an immense task.');
      await page.keyboard.press('Control+z');
      await waitForLine(2, 'It was a huge task.');
    });

    it('turns checking off and on from the status bar, for the file type or the workspace', async () => {
      const { page } = editor;
      await chooseInMenu(2, 'Turn off for plaintext files');
      await chooseInMenu('off', 'Turn on for plaintext files');
      await chooseInMenu(2, 'Turn off in this workspace');
      await page.getByText('Spelling: off').waitFor();
      const saved = JSON.parse(readFileSync(join(workspace, '.vscode/settings.json'), 'utf8'));
      assert.deepEqual(saved, { 'spellsense.enabled': false });
      await chooseInMenu('off', 'Turn on in this workspace');
      await page.getByText('Spelling: 2').waitFor();
    });

    it('says why a file is not checked', async () => {
      const { page } = editor;
      writeFileSync(join(workspace, 'spellsense.json'), '{ "ignorePaths": ["trip.txt"] }');
      await page.getByText('Spelling: ignored').waitFor();
      writeFileSync(join(workspace, 'spellsense.json'), '{ "maxDocumentLength": 10 }');
      await page.getByText('Spelling: too large').click();
      await page.getByPlaceholder('raise maxDocumentLength').waitFor();
      await page.keyboard.press('Escape');
    });

    it('picks German beside English in the menu, and fixes a word in each', async function () {
      if (!hasDictionaries('de_DE')) this.skip();
      const { page } = editor;
      writeFileSync(join(workspace, 'spellsense.json'), '{}');
      await line(0).click();
      await page.keyboard.press('Control+a');
      await page.keyboard.insertText('Please close the kitchen wndow\n\nBitte schließen Sie das Fenster in der Kuche');
      await chooseInMenu(1, 'Choose the Languages');
      await page.getByPlaceholder('Install a Hunspell dictionary').fill('de-DE');
      await page.locator('.quick-input-list').getByText('German (Germany)').click();
      await page.screenshot({ path: join(CACHE, 'languages.png') });
      await page.locator('.quick-input-widget').getByText('OK', { exact: true }).click();
      await page.getByText('Spelling: 2').waitFor();
      const fixedLines = [
        [0, 'Please close the kitchen window'],
        [2, 'Bitte schließen Sie das Fenster in der Küche'],
      ];
      for (const [number, fixed] of fixedLines) {
        await line(number).click();
        await page.keyboard.press('End');
        await openQuickFixes();
        await page.screenshot({ path: join(CACHE, 'german.png') });
        await page.keyboard.press('Enter');
        await waitForLine(number, fixed);
      }
      await page.getByText('Spelling: 0').waitFor();
    });

    it('shows a missing word in its sentence', async () => {
      const { page } = editor;
      await line(0).click();
      await page.keyboard.press('Control+a');
      await page.keyboard.insertText('The same key can be use twice.\n\nYou will need install it first.');
      await page.getByText('Spelling: 2').waitFor();
      for (let step = 0; step < 13; step++) await page.keyboard.press('ArrowLeft');
      await openQuickFixes();
      await page.screenshot({ path: join(CACHE, 'proofreading.png') });
      await page.keyboard.press('Enter');
      await waitForLine(2, 'You will need to install it first.');
    });

    it('says so when spellsense.json outranks a switch', async () => {
      writeFileSync(join(workspace, 'spellsense.json'), '{ "enabled": true, "words": ["be use"] }');
      await chooseInMenu(0, 'Turn off for plaintext files');
      await editor.page.getByText('outranks it').first().waitFor();
    });

    it('has a page for its users, with no link that leads nowhere', async () => {
      const { page } = editor;
      await page.setViewportSize({ width: 1200, height: 1000 });
      await page.locator('.activitybar .codicon-extensions-view-icon').click();
      await page.locator('.extension-list-item').getByText('Spellsense', { exact: true }).first().click();
      const body = page.frameLocator('iframe.webview').frameLocator('#active-frame').locator('body');
      await body.getByRole('heading', { name: 'Fix a word' }).waitFor();
      await page.screenshot({ path: join(CACHE, 'page.png') });
      assert.doesNotMatch(await body.innerText(), /\bnpm\b/);
      assert.equal(await body.locator('img, a[href]:not([href^="https:"], [href^="#"])').count(), 0);
    });
  });
});
