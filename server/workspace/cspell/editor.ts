/** The settings of cspell's VS Code extension, as a configuration. */
import { isRecord } from '../settings/validate.ts';
import { type Config, records, strings } from './config.ts';

/** The extension has many more, about its own interface, and the editor sends the defaults of them all. */
const KEYS = [
  'words',
  'userWords',
  'ignoreWords',
  'flagWords',
  'ignorePaths',
  'ignoreRegExpList',
  'includeRegExpList',
  'patterns',
  'noSuggestDictionaries',
  'overrides',
  'suggestWords',
  'import',
  'files',
  'globRoot',
];
/** Their default, false, must not count as a choice. */
const SWITCHES = ['caseSensitive', 'allowCompoundWords', 'enableGlobDot'];
/** Nor must this. */
const USUAL_MIN_WORD_LENGTH = 4;

/** The extension has had two ways to turn a file type off: `{ "json": false }` and `["!json"]`. */
function typesTurnedOff({ enabledFileTypes, enableFiletypes }: Config): Config[] {
  const switches = isRecord(enabledFileTypes) ? enabledFileTypes : {};
  const named = strings(enableFiletypes).flatMap((type) => /^!([^!].*)/.exec(type)?.[1] ?? []);
  const turned = (isOn: boolean): string[] => Object.keys(switches).filter((type) => switches[type] === isOn);
  const off = [...named, ...turned(false)];
  // Naming a type outranks "*".
  const backOn = off.includes('*') ? turned(true) : [];
  return [
    ...off.map((languageId) => ({ languageId, enabled: false })),
    ...backOn.map((languageId) => ({ languageId, enabled: true })),
  ];
}

/** `hasOwnLanguage` says that the editor's settings for Spellsense name a dialect, which then stands. */
export function configOfEditor(section: unknown, hasOwnLanguage: boolean): Config {
  if (!isRecord(section)) return {};
  // Each is a definition, or true or false for one that is defined elsewhere.
  const custom = Object.entries(isRecord(section.customDictionaries) ? section.customDictionaries : {});
  const definitions = custom.flatMap(([name, value]): Config[] =>
    isRecord(value) ? [{ addWords: true, ...value, name }] : [],
  );
  const kept = [...KEYS, ...SWITCHES.filter((key) => section[key] === true)];
  return {
    ...Object.fromEntries(kept.map((key) => [key, section[key]])),
    ...(section.enabled === false && { enabled: false }),
    ...(!hasOwnLanguage && section.language !== 'en' && { language: section.language }),
    ...(section.minWordLength !== USUAL_MIN_WORD_LENGTH && { minWordLength: section.minWordLength }),
    languageSettings: [...typesTurnedOff(section), ...[section.languageSettings ?? []].flat()],
    dictionaries: [...strings(section.dictionaries), ...custom.map(([name, value]) => (value ? name : `!${name}`))],
    dictionaryDefinitions: [...records(section.dictionaryDefinitions), ...definitions.filter(({ path }) => path)],
  };
}
