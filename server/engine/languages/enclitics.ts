/** Spanish joins pronouns to the end of a verb, as in "instálelo". Its dictionaries list only some such forms. */

const WITH_PRONOUNS = /^(.{3,}?(?:[aáeé]n?|ndo|[aáeéií]r))(me|te|se|nos)?(l[aeo]s?)?$/;
const ACUTE = /[áéíóú]/;

/** The verb without its pronouns. Undefined if it has none, or lacks the accent that they call for. */
export function spanishVerbOf(word: string): string | undefined {
  const [, verb, ...endings] = WITH_PRONOUNS.exec(word) ?? [];
  const pronouns = endings.filter(Boolean).length;
  if (pronouns === 0) return undefined;
  const needsAccent = pronouns > 1 || !verb.endsWith('r');
  if (needsAccent !== ACUTE.test(verb)) return undefined;
  return verb.normalize('NFD').replace('\u0301', '').normalize('NFC');
}
