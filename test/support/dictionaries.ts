/** Hunspell dictionaries for tests: small ones of our own, and the system's where they are installed. */
import { existsSync } from 'node:fs';

/** Files for `folderWith`. */
export const dictionary = (name, words, affixes = '', encoding = 'UTF-8') => ({
  [`${name}.aff`]: `SET ${encoding}\n${affixes}`,
  [`${name}.dic`]: `${words.split(' ').length}\n${words.replaceAll(' ', '\n')}\n`,
});

/** Esperanto, which few machines have installed. */
export const ESPERANTO = 'la hundo kato kuras tra ĝardeno kaj dormas en domo ĉiam granda malgranda estas ni vidas';

/** The tests are pending without Debian's dictionaries, unless REQUIRE_DICTIONARIES is set, as it is in CI. */
export const hasDictionaries = (...names) =>
  Boolean(process.env.REQUIRE_DICTIONARIES) || names.every((name) => existsSync(`/usr/share/hunspell/${name}.dic`));

export function describeWith(names, title, tests) {
  (hasDictionaries(...names) ? describe : describe.skip)(title, tests);
}
