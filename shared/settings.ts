/**
 * Every setting, with its default and what it allows. The JSON schema, the extension's manifest and validation all come
 * from here.
 */

/** The findings that need the sentence, which `realWords` governs. */
export const CONTEXT_CODES = ['real-word', 'word-form', 'missing-word', 'extra-word'] as const;
export const CODES = ['non-word', ...CONTEXT_CODES, 'repeated-word', 'forbidden-word', 'inconsistent'] as const;
export const SEVERITIES = ['error', 'warning', 'information', 'hint', 'off'] as const;
export const ENGLISH_DIALECTS = ['en', 'en-US', 'en-GB', 'en-CA', 'en-AU'] as const;
export const LIST_FORMATS = ['plain', 'vim', 'hunspell'] as const;
const EAGERNESS = ['off', 'careful', 'balanced', 'eager'] as const;
const NAMES = ['auto', 'strict'] as const;
const CHANNELS = ['typing', 'ocr'] as const;
const KEYBOARDS = ['qwerty', 'azerty', 'qwertz', 'dvorak', 'colemak'] as const;

export type Code = (typeof CODES)[number];
export const needsSentence = (code: Code): boolean => CONTEXT_CODES.some((other) => other === code);
export type Severity = (typeof SEVERITIES)[number];
export type ListFormat = (typeof LIST_FORMATS)[number];
export type WordListSetting = string | { readonly path: string; readonly format?: ListFormat };
type Replacements = string | readonly string[];
export interface HouseTerm {
  readonly use?: Replacements;
  readonly reason?: string;
}
export type Override = Partial<Omit<Settings, 'overrides'>> & {
  readonly files: string | readonly string[];
  readonly format?: string;
};

export interface Settings {
  readonly enabled: boolean;
  readonly language: string | readonly string[];
  readonly dictionaryPaths: readonly string[];
  readonly realWords: (typeof EAGERNESS)[number];
  readonly names: (typeof NAMES)[number];
  readonly comments: boolean;
  readonly strings: boolean;
  readonly identifiers: boolean;
  readonly literals: boolean;
  readonly consistency: boolean;
  readonly baseline: boolean;
  readonly words: readonly string[];
  readonly ignoreWords: readonly string[];
  readonly wordLists: readonly WordListSetting[];
  readonly forbiddenWords: readonly string[] | Readonly<Record<string, Replacements | HouseTerm>>;
  readonly ignorePaths: readonly string[];
  readonly ignorePatterns: readonly string[];
  readonly overrides: readonly Override[];
  readonly severity: Severity | Readonly<Partial<Record<Code, Severity>>>;
  readonly autocorrect: boolean;
  readonly completion: boolean;
  readonly channel: (typeof CHANNELS)[number];
  readonly keyboard: (typeof KEYBOARDS)[number];
  readonly encoding: string;
  readonly projectTerms: boolean;
  readonly projectModel: string;
  readonly maxDocumentLength: number;
  readonly maxFindings: number;
  readonly maxWordLength: number;
  readonly maxNesting: number;
}

/** The part of JSON Schema that the settings need. */
export interface Schema {
  readonly type?: 'boolean' | 'string' | 'integer' | 'array' | 'object';
  readonly enum?: readonly string[];
  readonly pattern?: string;
  /** What is said of a value that lacks the pattern. */
  readonly patternErrorMessage?: string;
  readonly examples?: readonly string[];
  readonly minimum?: number;
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Schema | false;
  readonly anyOf?: readonly Schema[];
}

const BOOLEAN: Schema = { type: 'boolean' };
const STRING: Schema = { type: 'string' };
const STRINGS: Schema = { type: 'array', items: STRING };
const HOUSE_TERM: Schema = {
  type: 'object',
  properties: { use: { anyOf: [STRING, STRINGS] }, reason: STRING },
  additionalProperties: false,
};
const LIMIT: Schema = { type: 'integer', minimum: 1 };
export const LANGUAGE = {
  type: 'string',
  pattern: '^[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,10})*$',
  patternErrorMessage: 'a language such as "en", "en-GB", "de" or "pt-BR"',
  examples: [...ENGLISH_DIALECTS, 'de', 'es', 'fr', 'pt-BR', 'ru'],
} as const satisfies Schema;
const oneOf = (values: readonly string[]): Schema => ({ type: 'string', enum: values });

type Definitions = {
  readonly [Key in keyof Settings]: Schema & { readonly default: Settings[Key]; readonly description: string };
};

export const SETTINGS: Definitions = {
  enabled: { ...BOOLEAN, default: true, description: 'Check spelling.' },
  language: {
    anyOf: [LANGUAGE, { type: 'array', items: LANGUAGE }],
    default: 'en',
    description:
      'A language, or a list of them. `en` accepts every English dialect, and `en-US`, `en-GB`, `en-CA` and `en-AU` ' +
      'only their own. Any other language needs a Hunspell dictionary.',
  },
  dictionaryPaths: {
    ...STRINGS,
    default: [],
    description: 'Hunspell dictionaries, or folders of them, to try before those that are installed.',
  },
  realWords: {
    ...oneOf(EAGERNESS),
    default: 'balanced',
    description:
      'How readily to flag what only the sentence shows: a wrong word or ending, and a word that is missing or extra.',
  },
  names: {
    ...oneOf(NAMES),
    default: 'auto',
    description:
      '`auto` flags an unknown capitalised word only if it looks like a slip for a known one. `strict` flags them all.',
  },
  comments: { ...BOOLEAN, default: true, description: 'Check comments in source code.' },
  strings: { ...BOOLEAN, default: true, description: 'Check strings in source code.' },
  identifiers: { ...BOOLEAN, default: true, description: 'Check identifiers where they are defined.' },
  literals: {
    ...BOOLEAN,
    default: true,
    description:
      'Look for plain misspellings in all the rest of code, such as keys and short strings, and in listings. It needs `strings` and `identifiers`.',
  },
  consistency: {
    ...BOOLEAN,
    default: false,
    description:
      'Flag the rarer of two spellings in a project, such as colour and color, and a well-known name with the wrong capitals.',
  },
  baseline: { ...BOOLEAN, default: true, description: 'Leave out the findings that `.spellsense-baseline` records.' },
  words: {
    ...STRINGS,
    default: [],
    description: 'Words to accept and to suggest. An entry of several words accepts them only together.',
  },
  ignoreWords: { ...STRINGS, default: [], description: 'Words to accept but never to suggest.' },
  wordLists: {
    type: 'array',
    default: [],
    description: "Files of words to accept: a word a line, or Vim's or Hunspell's personal list.",
    items: {
      anyOf: [
        STRING,
        {
          type: 'object',
          properties: { path: STRING, format: oneOf(LIST_FORMATS) },
          required: ['path'],
          additionalProperties: false,
        },
      ],
    },
  },
  forbiddenWords: {
    anyOf: [STRINGS, { type: 'object', additionalProperties: { anyOf: [STRING, STRINGS, HOUSE_TERM] } }],
    default: {},
    description: 'Words or phrases to flag always, each with its replacements, or with `use` and a `reason`.',
  },
  ignorePaths: { ...STRINGS, default: [], description: 'Files not to check, as in `.gitignore`.' },
  ignorePatterns: {
    ...STRINGS,
    default: [],
    description: 'Text not to check, as regular expressions: `/pattern/flags` or a bare pattern.',
  },
  overrides: {
    type: 'array',
    default: [],
    description: 'Settings for the files that match `files`.',
    items: { type: 'object', properties: { files: { anyOf: [STRING, STRINGS] } }, required: ['files'] },
  },
  severity: {
    anyOf: [
      oneOf(SEVERITIES),
      {
        type: 'object',
        properties: Object.fromEntries(CODES.map((code) => [code, oneOf(SEVERITIES)])),
        additionalProperties: false,
      },
    ],
    default: 'information',
    description: 'The severity of all findings, or of each code.',
  },
  autocorrect: {
    ...BOOLEAN,
    default: false,
    description: 'Fix a certain misspelling in prose as soon as the word is finished. One undo brings it back.',
  },
  completion: { ...BOOLEAN, default: true, description: 'Complete a word with `*` in it, such as `rec*ve`, in prose.' },
  channel: {
    ...oneOf(CHANNELS),
    default: 'typing',
    description: "Rank fixes for typing slips, or for a scanner's misreadings.",
  },
  keyboard: {
    ...oneOf(KEYBOARDS),
    default: 'qwerty',
    description: 'The layout whose neighbouring keys count as likely slips.',
  },
  encoding: {
    type: 'string',
    default: '',
    description:
      'The encoding of files on disk that are not in UTF-8 and do not name theirs, such as `windows-1252` or `shift_jis`. Without it, that is guessed, and such files are never fixed.',
  },
  projectTerms: {
    ...BOOLEAN,
    default: true,
    description: "Read the project's other files, and count its names, dependencies and jargon in a word's favour.",
  },
  projectModel: { ...STRING, default: '', description: 'A file made by `spellsense train`, to mix in.' },
  maxDocumentLength: { ...LIMIT, default: 5_000_000, description: 'A document with more characters is skipped.' },
  maxFindings: { ...LIMIT, default: 2000, description: 'Checking a document stops at this many findings.' },
  maxWordLength: { ...LIMIT, default: 100, description: 'A longer word is skipped.' },
  maxNesting: {
    ...LIMIT,
    default: 500,
    description: 'Text inside more open brackets, quotes or tags than this is skipped.',
  },
};

/** Only in an override. */
export const OVERRIDE_FORMAT = { ...STRING, description: 'The format to read these files in, such as `html`.' };

/** Only at the top of a settings file. */
export const EXTENDS = { anyOf: [STRING, STRINGS], description: 'Settings files that this one builds on.' };

export const DEFAULTS = Object.fromEntries(
  Object.entries(SETTINGS).map(([key, setting]) => [key, setting.default]),
) as unknown as Settings;

/** Settings that name files. An untrusted workspace may not point them outside itself. */
export const PATH_SETTINGS = ['wordLists', 'dictionaryPaths', 'projectModel', 'overrides'] as const;
