/** The reference pages, the manifest and the schema say what the code does. */
import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { COMMANDS } from '../server/cli/options.ts';
import { CLIENT_COMMANDS } from '../shared/protocol.ts';
import { SETTINGS } from '../shared/settings.ts';
import { SCHEMA_FILE, manifestParts, schema } from '../client/build/manifest.ts';

const ROOT = join(import.meta.dirname, '..');
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const section = (page, heading) => page.split(/^## /m).find((part) => part.startsWith(`${heading}\n`)) ?? '';
const rows = (text) =>
  text
    .split('\n')
    .filter((line) => line.startsWith('| `'))
    .map((line) => line.split(/ ?(?<!\\)\| ?/).slice(1, -1));

describe('The docs', () => {
  it('list every setting with its default and its values', () => {
    const table = rows(section(read('docs/settings.md'), 'Reference'));
    assert.deepEqual(
      table.map(([name, usual]) => [name, usual]),
      Object.entries(SETTINGS).map(([name, setting]) => [`\`${name}\``, `\`${JSON.stringify(setting.default)}\``]),
    );
    Object.values(SETTINGS).forEach((setting, row) =>
      setting.enum?.forEach((value) => assert.ok(table[row][2].includes(`\`${value}\``), value)),
    );
  });

  it('list every command with its flags and their values', () => {
    for (const [name, { usage, flags }] of Object.entries(COMMANDS)) {
      const text = section(read('docs/command-line.md'), name);
      assert.ok(text.includes(`spellsense ${usage}`), usage);
      assert.deepEqual(
        rows(text).map(([flag]) => flag),
        Object.entries(flags).map(
          ([flag, { value = [] }]) => `\`${`--${flag} ${[value].flat().join('\\|')}`.trim()}\``,
        ),
      );
    }
  });

  it("list the extension's commands", () => {
    for (const title of Object.values(CLIENT_COMMANDS)) assert.ok(read('docs/editors.md').includes(title), title);
  });

  it('link only to files that exist', () => {
    for (const page of [
      'README.md',
      ...readdirSync(join(ROOT, 'docs'))
        .filter((name) => name.endsWith('.md'))
        .map((name) => `docs/${name}`),
    ]) {
      for (const [, link] of read(page).matchAll(/\]\((?!\w+:)([^)#]+)/g))
        assert.ok(existsSync(join(ROOT, dirname(page), link)), `${page}: ${link}`);
    }
  });
});

describe('`npm run build:manifest`', () => {
  it('has been run', () => {
    const { capabilities, contributes } = JSON.parse(read('package.json'));
    assert.deepEqual({ capabilities, contributes }, manifestParts);
    assert.deepEqual(JSON.parse(read(SCHEMA_FILE)), schema);
  });
});
