import { languageTag } from './declared-language.ts';

/** The names that Babel and reference managers use, by their tags. */
const NAMES = {
  en: 'english eng',
  'en-US': 'american usenglish',
  'en-GB': 'british ukenglish',
  'en-CA': 'canadian',
  'en-AU': 'australian',
  'en-NZ': 'newzealand',
  de: 'german ngerman deutsch ger deu',
  'de-AT': 'austrian naustrian',
  'de-CH': 'swissgerman nswissgerman',
  fr: 'french frenchb francais français fre fra',
  es: 'spanish español spa',
  it: 'italian ita',
  pt: 'portuguese portuges por',
  'pt-BR': 'brazil brazilian',
  nl: 'dutch dut nld',
  ru: 'russian rus',
  uk: 'ukrainian',
  pl: 'polish pol',
  cs: 'czech',
  sv: 'swedish',
  da: 'danish',
  nb: 'norsk norwegian',
  fi: 'finnish',
  hu: 'hungarian magyar',
  tr: 'turkish',
  el: 'greek',
  ca: 'catalan',
  la: 'latin',
  he: 'hebrew',
  ko: 'korean',
  ro: 'romanian',
  sk: 'slovak',
  sl: 'slovene slovenian',
  hr: 'croatian',
  bg: 'bulgarian',
};
const TAGS: ReadonlyMap<string, string> = new Map(
  Object.entries(NAMES).flatMap(([tag, names]) => names.split(' ').map((name) => [name, tag] as const)),
);

/** The tag for the value of an entry's `langid` or `language`. */
export function entryLanguage(value: string): string | undefined {
  const written = value.trim();
  if (written === '') return undefined;
  // biblatex writes `langgerman`, and a list as `english and german`.
  const [name] = written
    .toLowerCase()
    .replace(/^lang/, '')
    .split(/[\s,;.]/, 1);
  return TAGS.get(name) ?? languageTag(written) ?? 'und';
}

const BABEL_OPTIONS = /\\usepackage\s*\[([^\]]{1,300})\]\s*\{babel\}/;
const BABEL_WITHOUT_OPTIONS = /\\usepackage\s*\{babel\}/;
const CLASS_OPTIONS = /\\documentclass\s*\[([^\]]{1,500})\]/;
/** Polyglossia's, whose `variant=british` or `variant=swiss` names a region. */
const MAIN_LANGUAGE = /\\set(?:main|default)language\s*(?:\[([^\]]{0,200})\])?\s*\{(\w+)\}/;
const VARIANT = /variant\s*=\s*(\w+)/;
/** TeXstudio's and TeXworks'. */
const MAGIC_COMMENT = /^%\s*!TeX\s+spellcheck\s*=\s*([a-z]{2,3}(?:[-_][a-z]{2}\b)?)/im;
const COMMENT = /(?<!\\)%.*/g;

export const tagOfBabelName = (name: string): string | undefined => TAGS.get(name.trim().toLowerCase());

/** Babel's main language is the one that `main=` names, or else the last. */
function mainOf(options: string | undefined): string | undefined {
  const main = /main\s*=\s*(\w+)/.exec(options ?? '')?.[1];
  return (main ?? options)?.split(',').map(tagOfBabelName).findLast(Boolean);
}

/** What a LaTeX document has declared so far. */
export interface Declared {
  readonly language?: string;
  /** The class's options count only once Babel is loaded without its own. */
  readonly ofClass?: string;
  /** A comment for the editor outranks the packages. */
  readonly isFixed?: boolean;
}

export function declaredAfter(before: Declared, paragraph: string): Declared {
  if (before.isFixed || !/babel|documentclass|language|spellcheck/.test(paragraph)) return before;
  const forEditor = languageTag(MAGIC_COMMENT.exec(paragraph)?.[1]);
  if (forEditor) return { language: forEditor, isFixed: true };
  const text = paragraph.replace(COMMENT, '');
  const ofClass = mainOf(CLASS_OPTIONS.exec(text)?.[1]) ?? before.ofClass;
  const [, options = '', name = ''] = MAIN_LANGUAGE.exec(text) ?? [];
  const variant = VARIANT.exec(options)?.[1] ?? '';
  const ofPolyglossia = tagOfBabelName(variant) ?? tagOfBabelName(variant + name) ?? tagOfBabelName(name);
  const ofBabel = mainOf(BABEL_OPTIONS.exec(text)?.[1]) ?? (BABEL_WITHOUT_OPTIONS.test(text) ? ofClass : undefined);
  return { language: ofPolyglossia ?? ofBabel ?? before.language, ofClass };
}
