/**
 * Small cspell projects, in which exactly the «marked» words are to be flagged. `npm test` holds Spellsense to the
 * marks, and `npm run test:editors` holds cspell itself to them.
 */
import { folderWith } from '../support/folders.ts';

const BOTH = 'Open the «wndow» to the «gardn».\n';
const GARDEN = 'Open the wndow to the «gardn».\n';
const NEITHER = 'Open the wndow to the gardn.\n';
const WINDOW = { words: ['wndow'] };
const TERMS = { dictionaryDefinitions: [{ name: 'terms', path: './lists/terms.lst' }], ignorePaths: ['lists'] };
const TERMS_FILE = { 'lists/terms.lst': 'wndow\n' };

/** `operands` is `.` unless it is given. */
export const PROJECTS = {
  'capitals in a forbidden word': {
    'cspell.json': { flagWords: ['IT', 'Javascript', 'simply', 'github->GitHub'] },
    'a.md': 'Ask «IT» if it is «Javascript» or JavaScript. «Simply» use «Github», «github» or GitHub.\n',
  },
  'a forbidden word taken back': {
    'cspell.json': {
      flagWords: ['slave', 'grant', '!Grant'],
      overrides: [{ filename: 'b.md', flagWords: ['!slave'] }],
    },
    'a.md': 'The «slave» got a «grant» from Grant.\n',
    'b.md': 'The slave is here.\n',
  },
  'packages by main and exports': {
    'cspell.json': { import: ['by-main', '@by/exports', '@by/exports/strict', 'by-import'] },
    'node_modules/by-main/package.json': { main: 'lib/words.yaml' },
    'node_modules/by-main/lib/words.yaml': 'words: [wndow]',
    'node_modules/@by/exports/package.json': { exports: { '.': './a.json', './strict': { default: './b.json' } } },
    'node_modules/@by/exports/a.json': { words: ['rivr'] },
    'node_modules/@by/exports/b.json': { flagWords: ['simply'] },
    'node_modules/by-import/package.json': { exports: { import: './c.json' } },
    'node_modules/by-import/c.json': { words: ['kitchn'] },
    'a.md': `${GARDEN}It is «simply» by the rivr, near the kitchn.\n`,
  },
  'globs in an imported file': {
    'cspell.json': { import: './tools/spelling/shared.json' },
    'tools/spelling/shared.json': {
      ignorePaths: ['**/old/**', '../../drafts/*.md', 'notes.md', '../near.md'],
      overrides: [{ filename: '**/*.txt', ...WINDOW }],
    },
    'docs/old/a.md': NEITHER,
    'drafts/a.md': NEITHER,
    'tools/near.md': NEITHER,
    'tools/spelling/notes.md': NEITHER,
    'notes.md': BOTH,
    'a.txt': GARDEN,
  },
  'globs from the current folder, and with a root': {
    'cspell.json': { import: './tools/shared.json' },
    'tools/shared.json': {
      ignorePaths: ['${cwd}/old/**', { glob: 'a.md', root: '${cwd}/drafts' }],
      overrides: [{ filename: '${cwd}/docs/*.md', ...WINDOW }],
    },
    'old/a.md': NEITHER,
    'drafts/a.md': NEITHER,
    'docs/a.md': GARDEN,
    'a.md': BOTH,
  },
  globRoot: {
    'cspell.json': { globRoot: 'site', ignorePaths: ['/a.md'] },
    'site/a.md': NEITHER,
    'a.md': BOTH,
  },
  "an override's negated globs and nested settings": {
    'cspell.json': {
      overrides: [
        { filename: ['!docs/b.md', 'docs/**'], languageSettings: [{ languageId: 'markdown', ...WINDOW }] },
        { filename: '*.txt', dictionaryDefinitions: [{ name: 'own', words: ['gardn'] }], dictionaries: ['own'] },
        { filename: '*.rst', languageId: 'markdown' },
      ],
    },
    'docs/a.md': GARDEN,
    'docs/b.md': BOTH,
    'docs/c.txt': 'Open the «wndow» to the gardn.\n',
    'docs/d.rst': GARDEN,
    'a.md': BOTH,
  },
  languages: {
    'cspell.json': {
      languageSettings: [
        { languageId: 'css,scss,shellscript', ...WINDOW },
        { languageId: ['shellscript', 'scss'], words: ['gardn'] },
      ],
    },
    'a.py': `# ${BOTH}`,
    'a.tex': BOTH,
    'a.sh': `# ${NEITHER}`,
    'a.scss': `/* ${NEITHER} */`,
    'a.css': `/* ${GARDEN} */`,
  },
  locales: {
    'cspell.json': {
      languageSettings: [{ languageId: '*', locale: 'en-GB', ...WINDOW }],
      overrides: [{ filename: 'uk/**', language: 'en-GB' }],
    },
    'a.md': BOTH,
    'uk/a.md': `${GARDEN}What a fine colour.\n`,
    'b.md': `<!-- cspell:locale en-GB-->\n${GARDEN}What a fine colour, and what a «flavor».\n`,
  },
  'a dialect as a dictionary': {
    'cspell.json': { language: 'en-US', overrides: [{ filename: 'b.md', dictionaries: ['en-gb'] }] },
    'a.md': 'What a fine «colour», and what a flavor.\n',
    'b.md': 'What a fine colour, and what a flavor.\n',
    'c.md': '<!-- cspell:dictionaries en-gb -->\nWhat a fine colour, and what a flavor.\n',
  },
  'what is defined above and turned on below': {
    'cspell.json': { ...TERMS, patterns: [{ name: 'yards', pattern: '/gard\\w+/g' }] },
    ...TERMS_FILE,
    'one/cspell.json': { dictionaries: ['terms'] },
    'one/a.md': GARDEN,
    'two/cspell.json': { ignoreRegExpList: ['Yards'] },
    'two/a.md': 'Open the «wndow» to the gardn.\n',
    'a.md': BOTH,
  },
  'what is turned on above and off below': {
    'cspell.json': { ...TERMS, dictionaries: ['terms'] },
    ...TERMS_FILE,
    'one/cspell.json': { dictionaries: ['!terms'] },
    'one/a.md': BOTH,
    'a.md': GARDEN,
  },
  "a pattern's name in an override": {
    'cspell.json': {
      patterns: [{ name: 'odd', pattern: 'wndow' }],
      ignoreRegExpList: ['odd'],
      overrides: [{ filename: 'b.md', patterns: [{ name: 'odd', pattern: 'gardn' }] }],
    },
    'a.md': GARDEN,
    'b.md': 'Open the «wndow» to the gardn.\n',
  },
  "cspell's own patterns": {
    'cspell.json': { ignoreRegExpList: ['string', 'CStyleComment'] },
    'a.md': 'Open "the wndow" to the «gardn».\n',
    'a.py': `# ${BOTH}`,
    'a.js': `// ${NEITHER}`,
  },
  includeRegExpList: {
    'cspell.json': {
      includeRegExpList: ['/^Open.*/gm'],
      overrides: [{ filename: 'b.md', includeRegExpList: ['gardn'] }],
    },
    'a.md': `${BOTH}\nShut the wndow.\n`,
    'b.md': GARDEN,
  },
  directives: {
    'cspell.json': { ...TERMS, patterns: [{ name: 'panes', pattern: '/wnd\\w+/g' }] },
    ...TERMS_FILE,
    'dictionaries.md': `<!-- cspell:dictionaries html, terms -->\n${GARDEN}`,
    'ignore.md': `<!-- cspell:ignoreRegExp panes -->\n${GARDEN}`,
    'include.md': `<!-- cspell:includeRegExp /to the .*/g -->\n${GARDEN}`,
    'include.js': `// cspell:includeRegExp CStyleComment\n// ${BOTH}say("Open the wndow for me now");\n`,
    'next.md': `<!-- cspell:disable-next-line -->\n\n${NEITHER}${BOTH}`,
    'compounds.md': '<!-- cspell:enableCompoundWords -->\nOpen the kitchenwindow to the «gardn».\n',
  },
  caseSensitive: {
    'cspell.json': {
      words: ['Blorvish', 'snärgle', 'frumble'],
      overrides: [{ filename: 'a.md', caseSensitive: true }],
    },
    'a.md': 'The Blorvish snärgle is not a «blorvish» one, nor a «snargle». Frumble is BLORVISH.\n',
    'b.md': 'It is a blorvish snargle.\n',
  },
  noSuggestDictionaries: {
    'cspell.json': {
      ...TERMS,
      dictionaryDefinitions: [...TERMS.dictionaryDefinitions, { name: 'plain', path: './lists/plain.lst' }],
      noSuggestDictionaries: ['terms', 'plain'],
      flagWords: ['open'],
    },
    ...TERMS_FILE,
    'lists/plain.lst': 'open\n',
    'a.md': GARDEN,
  },
  'compound markers': {
    'cspell.json': { ...TERMS, dictionaries: ['terms'] },
    'lists/terms.lst': 'blorv+\n+snarg\n*frum*\n',
    'a.md': 'A blorvsnarg, a blorvfrumsnarg and a frum are not a «blorv», a «snarg» or a «snargblorv».\n',
  },
  allowCompoundWords: {
    'cspell.json': { overrides: [{ filename: 'a.md', allowCompoundWords: true }] },
    'a.md': 'Open the kitchenwindow to the «gardn».\n',
    'b.md': 'Open the «kitchenwindow».\n',
  },
  minWordLength: { 'cspell.json': { minWordLength: 6 }, 'a.md': 'Open the wndow in the «kitchn».\n' },
  'files, when nothing is named': {
    operands: [],
    'cspell.json': { files: ['*.md', 'docs', 'src/**/*.txt', '!docs/old/**'] },
    'a.md': BOTH,
    'a.txt': NEITHER,
    'docs/a.txt': BOTH,
    'docs/old/a.txt': NEITHER,
    'src/a.md': NEITHER,
    'src/b/a.txt': BOTH,
  },
  'files, when a folder is named': { 'cspell.json': { files: ['*.md'] }, 'a.txt': BOTH },
  'useGitignore for a file that is named': {
    operands: ['out/a.md', 'a.md'],
    'cspell.json': { useGitignore: true },
    '.gitignore': 'out/\n',
    'out/a.md': NEITHER,
    'a.md': BOTH,
  },
  'useGitignore turned off': { 'cspell.json': { useGitignore: false }, '.gitignore': 'out/\n', 'out/a.md': BOTH },
};

const MARK = /«(.*?)»/g;

/** Writes a project out. `expected` is each `file word`, sorted. */
export function setUp({ operands = ['.'], ...files }) {
  const entries = Object.entries(files);
  const texts = entries.filter(([, content]) => typeof content === 'string');
  const plain = Object.fromEntries(texts.map(([name, text]) => [name, text.replace(MARK, '$1')]));
  const expected = texts.flatMap(([name, text]) => [...text.matchAll(MARK)].map(([, word]) => `${name} ${word}`));
  return { cwd: folderWith({ ...files, ...plain }), operands, expected: expected.sort() };
}
