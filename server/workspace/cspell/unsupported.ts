/** Says what in a cspell configuration is not obeyed. */
import { type Losses, isRecord } from '../settings/validate.ts';
import type { Config } from './config.ts';

interface Kind {
  readonly keys: string;
  readonly description: string;
  fits(item: unknown): boolean;
}

const isString = (item: unknown): boolean => typeof item === 'string';

const KINDS: readonly Kind[] = [
  {
    keys:
      'words userWords ignoreWords flagWords ignoreRegExpList includeRegExpList dictionaries noSuggestDictionaries ' +
      'import language languageId locale local globRoot',
    description: 'strings',
    fits: isString,
  },
  {
    keys: 'ignorePaths files filename',
    description: 'globs',
    fits: (item) => isString(item) || (isRecord(item) && isString(item.glob)),
  },
  {
    keys: 'enabled caseSensitive allowCompoundWords useGitignore enableGlobDot',
    description: 'true or false',
    fits: (item) => typeof item === 'boolean',
  },
  { keys: 'minWordLength', description: 'a number', fits: (item) => typeof item === 'number' },
  { keys: 'languageSettings', description: 'objects', fits: isRecord },
  { keys: 'overrides', description: 'objects with a filename', fits: (item) => isRecord(item) && 'filename' in item },
  {
    keys: 'dictionaryDefinitions',
    description: 'objects with a name',
    fits: (item) => isRecord(item) && isString(item.name),
  },
  {
    keys: 'patterns',
    description: 'objects with a name and a pattern',
    fits: (item) => isRecord(item) && isString(item.name) && [item.pattern].flat().every(isString),
  },
];
const KIND_OF_KEY = new Map(KINDS.flatMap((kind) => kind.keys.split(' ').map((key) => [key, kind] as const)));

/** These describe the file or tune cspell's speed, and change no finding. */
const WITHOUT_EFFECT = new Set(
  (
    '$schema version id name description readonly engines features cache showStatus spellCheckDelayMs ' +
    'suggestionsTimeout suggestionNumChanges numSuggestions'
  ).split(' '),
);
/** Such as `enabledFileTypes`, `maxFileSize`, or a misspelled `ignorePaths`. */
const MAY_EXCLUDE = /^(?:ignore(?!Random)|exclude|enable|maxFileSize|substitutions|unknownWords|parser)/i;

const isEmpty = (value: unknown): boolean => value === null || (Array.isArray(value) && value.length === 0);

export function reportUnsupported(config: Config, source: string, { warn, lose }: Losses): void {
  const skipped: string[] = [];
  for (const [key, value] of Object.entries(config)) {
    if (value === undefined || isEmpty(value) || WITHOUT_EFFECT.has(key)) continue;
    const kind = KIND_OF_KEY.get(key);
    if (!kind) skipped.push(key);
    const wrong = [value].flat().find((item) => item !== null && kind?.fits(item) === false);
    if (wrong !== undefined)
      lose(`${source}: "${key}" has ${JSON.stringify(wrong).slice(0, 60)}, but must have only ${kind?.description}.`);
  }
  if (skipped.length === 0) return;
  const names = skipped.map((key) => `"${key}"`).join(', ');
  const [verb, pronoun] = skipped.length === 1 ? ['is', 'it'] : ['are', 'them'];
  const report = skipped.some((key) => MAY_EXCLUDE.test(key)) ? lose : warn;
  report(`${source}: ${names} ${verb} skipped, because Spellsense does not support ${pronoun}.`);
}
