import { languageTag } from '../declared-language.ts';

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
  fr: 'french francais français fre fra',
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
