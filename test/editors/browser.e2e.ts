import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { createChecker } from 'spellsense';
import { CACHE, ROOT, ensureDebianPackages, findOnPath } from './tools.ts';

describe('In Chromium', () => {
  let server;
  let browser;
  let address;
  let page;

  before(async () => {
    ensureDebianPackages(findOnPath('chromium'), 'chromium', 'fonts-dejavu-core');
    server = spawn(process.execPath, ['demo/serve.js'], { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] });
    address = /http\S+/.exec(await once(server.stdout, 'data'))[0];
    cpSync(join(ROOT, 'dist/browser.mjs'), join(CACHE, 'demo/library.js'));
    const args = ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
    browser = await chromium.launch({ executablePath: findOnPath('chromium'), args });
    page = await browser.newPage({ viewport: { width: 380, height: 760 } });
    await page.goto(address);
  });

  after(async () => {
    await browser?.close();
    server?.kill();
  });

  /** As text, since the tests' compiler would rewrite a function. */
  const inLibrary = (options, call) =>
    page.evaluate(
      `import('./library.js').then(({ createChecker }) => createChecker(${options})).then((checker) => ${call})`,
    );

  it('the page flags a typo, says why, and fixes it by keyboard', async () => {
    const finding = page.locator('.cm-panel-lint li', { hasText: 'awfull' });
    await finding.getByText('Why?').click();
    assert.equal(await page.locator('#why tr:nth-of-type(2) th').textContent(), 'awful');
    await page.screenshot({ path: join(CACHE, 'demo.png'), fullPage: true });
    assert.ok(await page.evaluate('document.documentElement.scrollWidth <= innerWidth'));

    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.locator('.cm-content').fill('<b>It</b> is neccessary to go.');
    await page.getByText('1 finding', { exact: true }).waitFor();
    await page.keyboard.press('Control+Shift+M');
    await page.keyboard.press('n');
    assert.equal(await page.locator('.cm-content').textContent(), '<b>It</b> is necessary to go.');
    assert.deepEqual(requests, []);
  });

  it('a model that is not there is named', () =>
    assert.rejects(inLibrary("{ modelUrl: 'nowhere' }", '0'), /nowhere\/english\.\w+ gave status 404/));

  it('the library gives the findings that it gives in Node, with no isolation', async () => {
    const manual = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
    // Letters and words are taken out, so that there is much to find.
    const texts = manual.map((name) =>
      readFileSync(join(ROOT, 'docs', name), 'utf8').replace(/(?<=ti)o|(?<=s) to\b/g, ''),
    );
    const inNode = await createChecker();
    const expected = await Promise.all(texts.map((text) => inNode.check(text, { format: 'markdown' })));
    const call = `Promise.all(${JSON.stringify(texts)}.map((text) => checker.check(text, { format: 'markdown' })))`;
    const found = await inLibrary("{ modelUrl: 'dictionaries' }", call);
    // Two engines may round a logarithm differently.
    const rounded = (findings) =>
      JSON.stringify(findings, (key, value) => (key === 'confidence' ? value.toFixed(4) : value));
    assert.ok(expected.flat().length > 100);
    assert.equal(rounded(found), rounded(expected));
    assert.equal(await page.evaluate('crossOriginIsolated'), false);
  });

  it('a pattern is obeyed, and one that never ends is cut short', async () => {
    const options = "{ modelUrl: 'dictionaries', ignorePatterns: ['/(a+)+b/', '/windw/'] }";
    const findings = await inLibrary(options, `checker.check('The windw is neccessary. /${'a'.repeat(60)}/')`);
    assert.deepEqual(
      findings.map(({ word }) => word),
      ['neccessary'],
    );
  });
});
