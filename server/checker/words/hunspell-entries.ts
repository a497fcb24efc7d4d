/** The forms that an entry of a Hunspell list stands for. Its affix table is taken to be the English one. */

const withoutE = (word: string): string => word.replace(/e$/, '');
/** "fly" is "fli" before an ending. */
const softened = (word: string): string => word.replace(/([^aeiou])y$/, '$1i');
const beforeE = (word: string): string => withoutE(softened(word));

function plural(word: string): string {
  return softened(word) !== word || /(?:[sxz]|[cs]h)$/.test(word) ? `${softened(word)}es` : `${word}s`;
}

const SUFFIXES: Readonly<Record<string, (word: string) => string>> = {
  S: plural,
  D: (word) => `${beforeE(word)}ed`,
  G: (word) => `${withoutE(word)}ing`,
  J: (word) => `${withoutE(word)}ings`,
  R: (word) => `${beforeE(word)}er`,
  Z: (word) => `${beforeE(word)}ers`,
  T: (word) => `${beforeE(word)}est`,
  V: (word) => `${withoutE(word)}ive`,
  B: (word) => `${withoutE(word)}able`,
  P: (word) => `${softened(word)}ness`,
  Y: (word) => `${word}ly`,
  L: (word) => `${word}ment`,
};
const PREFIXES: Readonly<Record<string, string>> = { A: 're', I: 'in', U: 'un', C: 'de', E: 'dis', F: 'con', K: 'pro' };
/** What `word/model` is taken to allow, since a model's own flags are not at hand. */
const REGULAR_FLAGS = 'SDG';
const MODEL_WORD = /^\p{L}\p{Ll}+$/u;

/** `after` follows the slash: flags such as `SM`, or a word to inflect like. */
export function formsOf(word: string, after: string): string[] {
  const flags = [...(MODEL_WORD.test(after) ? REGULAR_FLAGS : after)];
  const suffixed = flags.flatMap((flag) => SUFFIXES[flag]?.(word) ?? []);
  const prefixes = flags.flatMap((flag) => PREFIXES[flag] ?? []);
  return [...suffixed, ...prefixes.flatMap((prefix) => [word, ...suffixed].map((form) => prefix + form))];
}
