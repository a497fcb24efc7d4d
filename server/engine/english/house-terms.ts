/** A team that forbids "whitelist" forbids "whitelisted" too. */
import type { ForbiddenWord } from '../lookup/forbidden-words.ts';
import type { Lexicon } from '../model/lexicon.ts';

/** A shorter word with an ending is too often another word: "news", "thing". */
const INFLECTABLE = /^(?:[a-z]+[ -])*[a-z]{4,}$/;
const ENDINGS = ['s', 'ed', 'ing'] as const;
/** "allowlist" takes the endings of "whitelist", though no lexicon has it. */
const SHARED_END = 4;

/** By the regular rules, with the last consonant doubled or not. The likelier comes first. */
function formsOf(base: string, ending: (typeof ENDINGS)[number]): string[] {
  const isAfterConsonantAndY = /[^aeiou]y$/.test(base);
  if (ending === 's') {
    if (isAfterConsonantAndY) return [`${base.slice(0, -1)}ies`];
    return [/(?:[sxz]|[cs]h)$/.test(base) ? `${base}es` : `${base}s`];
  }
  if (isAfterConsonantAndY && ending === 'ed') return [`${base.slice(0, -1)}ied`];
  const plain = base.replace(ending === 'ed' ? /e$/ : /(?<!e)e$/, '') + ending;
  return /[^aeiou][aeiou][^aeiouwxy]$/.test(base) ? [plain, base + base.slice(-1) + ending] : [plain];
}

function inflectionsOf(lexicon: Lexicon, entry: ForbiddenWord): ForbiddenWord[] {
  const { word, replacements } = entry;
  const isAboutSpelling = replacements.some((other) => other.toLowerCase() === word);
  if (!entry.isInflected || !INFLECTABLE.test(word) || isAboutSpelling) return [];
  const isKnown = (phrase: string): boolean => lexicon.trie.has(phrase.replace(/^.*[ -]/, ''));
  return ENDINGS.flatMap((ending) => {
    const inflected = replacements.flatMap((other) => {
      const forms = formsOf(other, ending);
      const isLike = other.endsWith(word.slice(-SHARED_END)) || (ending === 's' && !isKnown(other));
      return forms.find(isKnown) ?? (isLike ? forms[0] : []);
    });
    // A replacement is never itself forbidden: "meta" may give way to "metas".
    const forms = formsOf(word, ending).filter((form) => !replacements.includes(form));
    return forms.map((form) => ({ ...entry, word: form, replacements: inflected }));
  });
}

/** The entries come last, so that each outranks another's inflection. */
export function withInflections(lexicon: Lexicon, entries: readonly ForbiddenWord[]): ForbiddenWord[] {
  return [...entries.flatMap((entry) => inflectionsOf(lexicon, entry)), ...entries];
}
