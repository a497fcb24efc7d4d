/** Finds the words of a passage that neither a dictionary nor a word list has. */
import type { Inspection } from '../detect/inspection.ts';
import type { UnlistedWord } from '../detect/suspect.ts';
import { type Passage, gapBefore, nearestWord } from '../lookup/passage.ts';
import type { UserWords } from '../lookup/user-words.ts';
import { casingOf } from '../text/casing.ts';
import { asListed } from '../text/keys.ts';
import type { Range } from '../text/span.ts';
import type { Dictionary } from './dictionary.ts';

const LAST_APOSTROPHE = /['’ʼ](?!.*['’ʼ])/;
/** What is joined on by an apostrophe, and is no longer than this, is grammar: "geht's", "Ankara'da". */
const LONGEST_CLITIC = 2;
/** Hebrew's own form of the quotation mark in an acronym. */
const GERSHAYIM = '״';
/** French adds the other gender's ending, and the plural's: "utilisateur·rice·s". It captures what they follow. */
const INCLUSIVE =
  /^(.{2,}?)(?:[·⋅‧-](?:e|[a-zè]{0,3}(?:ice|euse|esse|ère|[lntv]e)|se|fe)s?|[·⋅‧]\p{L}{1,5})(?:[·⋅‧-]s)?$/u;
/** A sentence with this many unknown words, and this share, is in a related language that nobody named. */
const STRANGE = { words: 4, share: 0.55 };

/** Letters against masked code or a bracket are an ending, or part of a name: "Datei(en)", "(ré)installer". */
function isGlued(text: string, { start }: Range): boolean {
  return /(?:[\uFFFC)\]]['’-]?|\p{L}[([])$/u.test(text.slice(Math.max(0, start - 2), start));
}

/** The open words, by sentences. Each is given by its tokens, which are several where hyphens join them. */
function sentencesOf(inspection: Inspection, marksInWords: string): number[][][] {
  const { passage } = inspection;
  const sentences: number[][][] = [];
  let previous = -1;
  passage.words.forEach((word, at) => {
    if (!word || !inspection.isOpen(at)) return;
    let gap = nearestWord(passage, at, -1) === previous ? gapBefore(passage, at) : 'sentence';
    const between = previous < 0 ? '' : passage.text.slice(passage.tokens[previous].end, passage.tokens[at].start);
    if (between.length === 1 && marksInWords.includes(between.replace(GERSHAYIM, '"'))) gap = 'joint';
    if (gap === 'sentence') sentences.push([]);
    const sentence = sentences[sentences.length - 1];
    if (gap === 'joint') sentence[sentence.length - 1].push(at);
    else sentence.push([at]);
    previous = at;
  });
  return sentences;
}

export class UnknownWords {
  constructor(
    private readonly dictionary: Dictionary,
    private readonly userWords: UserWords,
  ) {}

  inspect(inspection: Inspection): void {
    for (const sentence of sentencesOf(inspection, this.dictionary.marksInWords)) {
      const unknown = sentence
        .map((word) => this.suspectsIn(inspection.passage, word))
        .filter(({ length }) => length > 0);
      const isStrange = unknown.length >= STRANGE.words && unknown.length > STRANGE.share * sentence.length;
      if (!isStrange) for (const suspect of unknown.flat()) inspection.take(suspect);
    }
  }

  /** What is unknown in a word: nothing, all of it, or some of its parts. */
  private suspectsIn({ text, tokens }: Passage, positions: readonly number[]): UnlistedWord[] {
    const word = { start: tokens[positions[0]].start, end: tokens[positions[positions.length - 1]].end };
    const written = text.slice(word.start, word.end);
    const next = text.charAt(word.end);
    // An abbreviation, the first part of a compound ("Ein- und Ausgabe"), or an elision before code.
    if (this.accepts(written) || (/[.'’-]/.test(next) && this.accepts(written + next)) || isGlued(text, word))
      return [];
    const base = this.dictionary.code === 'fr' ? INCLUSIVE.exec(written)?.[1] : undefined;
    if (base !== undefined && (this.accepts(base) || this.accepts(`${base}s`) || !this.unknownInPart(base))) return [];
    // Most acronyms are in no dictionary.
    if (positions.length > 1 && /["״]/.test(written)) return [];
    const isJoined = positions.length > 1 || /[‐‑-]/.test(text.charAt(word.start - 1));
    return positions.flatMap((at) => {
      const { start, end } = tokens[at];
      const part = text.slice(start, end);
      const unknown = isJoined && this.acceptsInCompound(part) ? undefined : this.unknownInPart(part);
      if (!unknown) return [];
      return { type: 'unlisted', first: at, last: at, start: start + unknown.start, end: start + unknown.end, odds: 0 };
    });
  }

  private accepts(word: string): boolean {
    return word.length === 1 || this.dictionary.knows(asListed(word)) || this.userWords.accepts(word);
  }

  /** "Arbeits-Speicher", "Ein- und -ausgang". */
  private acceptsInCompound(part: string): boolean {
    return [part, `${part}-`, `-${part}`, this.dictionary.capitalised(part)].some((form) => this.accepts(form));
  }

  private unknownInPart(part: string): Range | undefined {
    const whole = { start: 0, end: part.length };
    const apostrophe = part.search(LAST_APOSTROPHE);
    if (apostrophe < 0) return whole;
    const head = part.slice(0, apostrophe);
    const tail = part.slice(apostrophe + 1);
    if (this.accepts(`${head}'`) || head.length <= LONGEST_CLITIC) {
      if (tail.length === 1 && head.length > LONGEST_CLITIC) return whole;
      return this.accepts(tail) ? undefined : { start: apostrophe + 1, end: part.length };
    }
    const hasEnding = tail.length <= LONGEST_CLITIC || casingOf(head) !== 'lower';
    if (!hasEnding) return whole;
    return this.accepts(head) ? undefined : { start: 0, end: apostrophe };
  }
}
