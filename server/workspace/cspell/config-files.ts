/** Where cspell looks for its configuration. */

const withExtensions = (stems: readonly string[], extensions: string): string[] =>
  stems.flatMap((stem) => extensions.split(' ').map((extension) => `${stem}.${extension}`));
const PLAIN_NAMES = ['.cspell.json', 'cspell.json', '.cSpell.json', 'cSpell.json', '.cspell.jsonc', 'cspell.jsonc'];
const DATA = 'json jsonc yaml yml';
const CODE = 'mjs cjs js toml mts ts cts';
/** In the order that cspell tries them. */
export const CSPELL_FILES = [
  'package.json',
  ...PLAIN_NAMES,
  '.vscode/cspell.json',
  '.vscode/cSpell.json',
  '.vscode/.cspell.json',
  ...withExtensions(['.cspell.config', 'cspell.config'], DATA),
  ...withExtensions(['cspell.config', '.cspell.config'], CODE),
  ...withExtensions(['.cspell', 'cspell'], 'yaml yml'),
  ...[
    ...PLAIN_NAMES,
    ...withExtensions(['cspell.config', '.cspell.config'], `${DATA} ${CODE}`),
    'cspell.yaml',
    'cspell.yml',
  ].map((name) => `.config/${name}`),
];
