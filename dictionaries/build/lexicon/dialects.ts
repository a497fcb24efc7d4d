/** The regular changes that make a spelling American, each with a word that it changes. */
const AMERICAN_SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/our/g, 'or'], // colour
  [/([iy])s(?=[aei])/g, '$1z'], // organise
  [/([tbhgc])re(?=s?$|[a-z]{3})/g, '$1er'], // centre
  [/([tb])r(?=ed$|ing$)/g, '$1er'], // centred
  [/ll/g, 'l'], // travelled
  [/l(?=ful|ment|s?$)/g, 'll'], // skilful
  [/ence/g, 'ense'], // defence
  [/[ao]e/g, 'e'], // anaemia
  [/ogue/g, 'og'], // catalogue
  [/mme/g, 'm'], // programme
  [/oul/g, 'ol'], // mould
  [/grey/g, 'gray'], // grey
  [/^sce/g, 'ske'], // sceptic
  [/ough/g, 'ow'], // plough
  [/que/g, 'ck'], // cheque
  [/^tyr/g, 'tir'], // tyre
  [/tis(?=[ei])/g, 'tic'], // practise
  [/ium$/g, 'um'], // aluminium
  [/^py/g, 'pa'], // pyjamas
  [/e(?=ment|able|ing)/g, ''], // ageing
  [/^enq/g, 'inq'], // enquire
  [/^cos/g, 'coz'], // cosy
  [/^arte/g, 'arti'], // artefact
  [/ller/g, 'l'],
  [/vr(?:e|(?=ed|ing|ab))/g, 'ver'], // manoeuvre
  [/^kerb/g, 'curb'], // kerb
  [/^mou/g, 'mu'], // moustache
  [/lph/g, 'lf'], // sulphur
  [/([ps])\1(?=e|i)/g, '$1'], // focussed
  [/ality$/g, 'alty'], // speciality
  [/ey$/g, 'y'], // storey
  [/llery$/g, 'lry'], // jewellery
  [/([mn])t$/g, '$1ed'], // learnt
  [/lt$/g, 'lled'], // spelt
];

function respellings(key: string): string[] {
  return AMERICAN_SPELLINGS.flatMap(([pattern, replacement]) =>
    [...key.matchAll(pattern)].map(
      (match) =>
        key.slice(0, match.index) +
        replacement.replace('$1', match[1] ?? '') +
        key.slice(match.index + match[0].length),
    ),
  );
}

/** The American spelling of a word that America spells otherwise, if one or two of the regular changes give it. */
export function americanSpelling(key: string, isAmerican: (key: string) => boolean): string | undefined {
  const once = respellings(key);
  return once.find(isAmerican) ?? once.flatMap(respellings).find(isAmerican);
}
