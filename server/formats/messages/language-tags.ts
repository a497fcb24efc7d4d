import { sequence, wordSet } from '../../engine/common/patterns.ts';

/** The tag of a translation whose language is not known. */
export const UNDETERMINED = 'und';

/** Codes that are seldom anything else as the name of a file or a key. */
const DISTINCT_CODES = wordSet(`
  af ar bg bn ca cs cy da de el en eo es et eu fa fi fr gl gu he hi hr hu hy it iw ja ka kk km kn ko lt lv mk mn nb nl nn
  pl pt ro ru sk sl sq sr sv sw ta te th tr uk ur uz vi zh
`);
/** Those of them that are never anything else. `es` is also a kind of module, and `hr` a department. */
const UNMISTAKABLE_CODES = wordSet('de en fr ja ko nl ru zh');
/** The rest of ISO 639-1, and the longer codes that programs are often translated into. Many are words or extensions. */
const OTHER_CODES = wordSet(`
  aa ab ae ak am an as av ay az ba be bi bm bo br bs ce ch co cr cu cv dv dz ee ff fj fo fy ga gd gn gv ha ho ht hz ia id
  ie ig ii ik in io is iu jv kg ki kj kl kr ks ku kv kw ky la lb lg li ln lo lu mg mh mi ml mr ms mt my na nd ne ng no nr
  nv ny oc oj om or os pa pi ps qu rm rn rw sa sc sd se sg si sm sn so ss st su tg ti tk tl tn to ts tt tw ty ug ve vo wa
  wo xh yi yo za zu
  ast bal bar ceb chr ckb cmn crh csb deu dsb fil fra fur grc gsw haw hsb kab kmr kok lij mai nds pap sah sat scn sco
  spa szl tlh tzm udm vec yue zgh
`);

/** `de`, `pt_BR`, `zh-Hans-CN`, `es-419`, `de-CH-1996`, `sr_RS.UTF-8@latin`. */
const LOCALE = sequence(
  {
    code: /^(?<code>[a-z]{2,3})/,
    script: /(?:[-_](?<script>latn|cyrl|han[st]|arab|deva|guru|mong|tfng))?/,
    region: /(?:[-_](?<region>[a-z]{2}|\d{3}))?/,
    variant: /(?:[-_](?:\d{4}|valencia|(?:in)?formal|x-[\w-]{1,20}))?/,
    encoding: /(?:\.(?:utf|iso)[\w-]{1,9})?/,
    modifier: /(?:@(?<modifier>\w{1,20}))?$/,
  },
  'i',
);
const SCRIPTS_OF_MODIFIERS: ReadonlyMap<string | undefined, string> = new Map([
  ['latin', 'Latn'],
  ['cyrillic', 'Cyrl'],
]);
/** Java and Android still use these. */
const OLD_CODES: ReadonlyMap<string, string> = new Map([
  ['iw', 'he'],
  ['in', 'id'],
]);
/** `pt_BR`, `zh-Hant`: no other name has this shape. */
const QUALIFIED = /^[a-z]{2,3}[-_](?:[A-Z]{2}|[A-Z][a-z]{3})(?![A-Za-z])/;
const USUAL_IN_LOWER_CASE = /^(?:en[-_](?:us|gb)|pt[-_](?:br|pt)|zh[-_](?:cn|tw|han[st]))$/;

/** The BCP 47 tag for a locale as programs write it, if its language is known. */
export function tagOf(locale: string): string | undefined {
  const parts = LOCALE.exec(locale)?.groups;
  const code = parts?.code.toLowerCase() ?? '';
  if (!parts || !(DISTINCT_CODES.has(code) || OTHER_CODES.has(code))) return undefined;
  const script = parts.script
    ? parts.script[0].toUpperCase() + parts.script.slice(1).toLowerCase()
    : SCRIPTS_OF_MODIFIERS.get(parts.modifier);
  return [OLD_CODES.get(code) ?? code, script, parts.region?.toUpperCase()].filter(Boolean).join('-');
}

/** The same, for a name that might be anything: `de` and `id_ID` are languages, but `id` and `es-ui` are not. */
export function tagOfName(name: string): string | undefined {
  const isDistinct = DISTINCT_CODES.has(name) || QUALIFIED.test(name) || USUAL_IN_LOWER_CASE.test(name);
  return isDistinct ? tagOf(name) : undefined;
}

/** The same, where nothing else speaks for a language. */
export function tagOfLoneName(name: string): string | undefined {
  return DISTINCT_CODES.has(name) && !UNMISTAKABLE_CODES.has(name) ? undefined : tagOfName(name);
}

/** The language that a key names, as in `{ "en": "Yes", "it": "Sì" }`. */
export function tagOfKey(key: string, previousKey: string): string | undefined {
  return tagOfName(previousKey) === undefined ? tagOfLoneName(key) : tagOfName(key);
}

export function isEnglish(tag: string): boolean {
  return tag === 'en' || tag.startsWith('en-');
}
