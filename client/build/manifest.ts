/** What package.json and the JSON schema must say, given shared/. Run this file to write both. */
import { readFileSync, writeFileSync } from 'node:fs';
import { CLIENT_COMMANDS } from '../../shared/protocol.ts';
import { EXTENDS, OVERRIDE_FORMAT, PATH_SETTINGS, SETTINGS } from '../../shared/settings.ts';

export const SCHEMA_FILE = 'shared/spellsense.schema.json';

const { overrides, ...overridable } = SETTINGS;
const overrideItems = {
  ...overrides.items,
  properties: { ...overrides.items?.properties, format: OVERRIDE_FORMAT, ...overridable },
  additionalProperties: false,
};

export const schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'Spellsense settings',
  type: 'object',
  allowComments: true,
  allowTrailingCommas: true,
  properties: {
    $schema: { type: 'string' },
    extends: EXTENDS,
    ...SETTINGS,
    overrides: { ...overrides, items: overrideItems },
  },
  additionalProperties: false,
};

const SUBMENU = 'spellsense.spelling';
const IN_SUBMENU: readonly (keyof typeof CLIENT_COMMANDS)[] = [
  'spellsense.showFixes',
  'spellsense.synonyms',
  'spellsense.fixAll',
  'spellsense.nextFinding',
];

export const manifestParts = {
  capabilities: {
    untrustedWorkspaces: {
      supported: 'limited',
      description: "An untrusted workspace's settings cannot name files outside it.",
      restrictedConfigurations: PATH_SETTINGS.map((key) => `spellsense.${key}`),
    },
  },
  contributes: {
    commands: Object.entries(CLIENT_COMMANDS).map(([command, title]) => ({ command, title, category: 'Spellsense' })),
    submenus: [{ id: SUBMENU, label: 'Spelling' }],
    menus: {
      'editor/context': [{ submenu: SUBMENU, group: '1_modification@9' }],
      [SUBMENU]: IN_SUBMENU.map((command, at) => ({ command, group: `spelling@${at}` })),
    },
    // Beside F8, which goes to the next problem of any kind.
    keybindings: [
      { command: 'spellsense.nextFinding', key: 'ctrl+k f8', mac: 'cmd+k f8', when: 'editorTextFocus' },
      { command: 'spellsense.previousFinding', key: 'ctrl+k shift+f8', mac: 'cmd+k shift+f8', when: 'editorTextFocus' },
    ],
    languages: [{ id: 'jsonc', filenames: ['spellsense.json'] }],
    jsonValidation: [{ fileMatch: 'spellsense.json', url: `./${SCHEMA_FILE}` }],
    configuration: {
      title: 'Spellsense',
      properties: Object.fromEntries(
        Object.entries(SETTINGS).map(([key, { description, ...rest }], order) => [
          `spellsense.${key}`,
          { ...rest, markdownDescription: description, scope: 'language-overridable', order },
        ]),
      ),
    },
  },
};

if (process.argv[1] === import.meta.filename) {
  const write = (path: string, value: unknown): void => writeFileSync(path, `${JSON.stringify(value, undefined, 2)}\n`);
  write('package.json', { ...JSON.parse(readFileSync('package.json', 'utf8')), ...manifestParts });
  write(SCHEMA_FILE, schema);
}
