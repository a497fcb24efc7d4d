/** A passage once each of its words has a language. */
import type { ForbiddenWord } from '../lookup/forbidden-words.ts';
import { MASK, type Range } from '../text/span.ts';
import type { Contender } from './detection.ts';
import { English } from './english.ts';
import { LanguageSpeller } from './language-speller.ts';
import { type Word, asListed } from './words.ts';

/** A word that its language lacks, or that the user forbids. */
export interface Suspect extends Range {
  readonly speller: LanguageSpeller;
  readonly text: string;
  /** Its position among the passage's words. */
  readonly at: number;
  readonly forbidden?: ForbiddenWord;
}

export interface SortedPassage {
  /** The text with all that is not English masked, at the same offsets. Undefined if none of it is English. */
  readonly english: string | undefined;
  readonly suspects: readonly Suspect[];
}

interface Stretch {
  readonly language: Contender | undefined;
  readonly first: number;
  last: number;
}

/** A sentence with this many unknown words, and this share, is in some language that nobody named. */
const STRANGE = { words: 4, share: 0.55 };

/** Runs of one language, cut at the ends of sentences. */
function stretchesOf(words: readonly Word[], languages: readonly (Contender | undefined)[]): Stretch[] {
  const stretches: Stretch[] = [];
  languages.forEach((language, at) => {
    const open = stretches.at(-1);
    if (open && open.language === language && words[at].gap !== 'sentence') open.last = at;
    else stretches.push({ language, first: at, last: at });
  });
  return stretches;
}

function suspectsIn(speller: LanguageSpeller, text: string, words: readonly Word[], stretch: Stretch): Suspect[] {
  const forbidden: Suspect[] = [];
  const all: Suspect[] = [];
  const suspect = (at: number, { start, end }: Range): Suspect => ({
    speller,
    at,
    start,
    end,
    text: asListed(text.slice(start, end)),
  });
  for (let at = stretch.first; at <= stretch.last; at++) {
    const found = speller.listed.forbiddenAt(words, at);
    const within = found ? [] : speller.listed.forbiddenWithin(text, words[at]);
    if (found) {
      const range = { start: words[at].start, end: words[found.last].end };
      forbidden.push({ ...suspect(at, range), forbidden: found.entry });
      at = found.last;
    } else if (within.length > 0) {
      forbidden.push(...within.map(({ range, entry }) => ({ ...suspect(at, range), forbidden: entry })));
    } else {
      const unknown = speller.unknownIn(text, words[at]);
      if (unknown.length > 0 && !speller.listed.acceptsPhrase(words, at))
        all.push(...unknown.map((range) => suspect(at, range)));
    }
  }
  const unknownWords = new Set(all.map(({ at }) => at)).size;
  const isStrange = unknownWords >= STRANGE.words && unknownWords > STRANGE.share * (stretch.last - stretch.first + 1);
  return isStrange ? forbidden : [...forbidden, ...all];
}

/** The English engine passes over other scripts by itself. */
function masked(text: string, words: readonly Word[], stretches: readonly Stretch[]): string {
  let result = '';
  for (const { language, first, last } of stretches) {
    if (language instanceof English || words[first].script !== 'latin') continue;
    const { start } = words[first];
    result += text.slice(result.length, start) + MASK.padEnd(words[last].end - start);
  }
  return result + text.slice(result.length);
}

export function sortPassage(
  text: string,
  words: readonly Word[],
  languages: readonly (Contender | undefined)[],
): SortedPassage {
  const stretches = stretchesOf(words, languages);
  const hasEnglish = stretches.some(({ language }) => language instanceof English);
  return {
    english: hasEnglish ? masked(text, words, stretches) : undefined,
    suspects: stretches.flatMap((stretch) =>
      stretch.language instanceof LanguageSpeller ? suspectsIn(stretch.language, text, words, stretch) : [],
    ),
  };
}
