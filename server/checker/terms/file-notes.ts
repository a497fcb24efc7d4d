/** Turns the words and names of one file into facts. */
import { memoized } from '../../engine/common/caches.ts';
import { scramble } from '../../engine/common/maths.ts';
import { withoutClitic } from '../../engine/english/grammar/clitics.ts';
import { Flag, type Lexicon } from '../../engine/model/lexicon.ts';
import { NO_WORD } from '../../engine/model/trie.ts';
import { identifierWords } from '../../engine/text/identifier-words.ts';
import { keyOf } from '../../engine/text/keys.ts';
import { FactSet } from '../../engine/usage/fact-set.ts';
import { CLASSES, Sign, factOf, hyphenatedFact, phraseFact, wordHash } from '../../engine/usage/facts.ts';

/** A run of letters, digits and underscores. Its words are given by their hashes. */
interface Name {
  readonly hash: number;
  /** Whether it has only letters, and so may be a word of a sentence. */
  readonly isWord: boolean;
  /** What it is as one word, if the lexicon lacks that. */
  readonly whole: number | undefined;
  /** Those of its several words that the lexicon lacks. */
  readonly parts: readonly number[];
}

export type NameReader = (text: string) => Name;

/** Takes in the spaces before a name, so that it touches the last match if nothing else parts them. */
const NAME_IN_TEXT = /\s{0,40}([A-Za-z_\u00C0-\u024F][\w\u00C0-\u024F]*(?:['’][a-z]{1,2}\b)?)/g;
const NAME_IN_CODE = /\b[A-Za-z_]\w{2,}/g;
const ONE_WORD = /^[A-Za-z][a-z]*$/;
const NO_PARTS: readonly number[] = [];
/** A rough guess, which only sets the size that a file's table starts at. */
const CHARACTERS_PER_FACT = 12;
const CACHED_NAMES = 50_000;
/** A longer one is a hash, or encoded data. */
const LONGEST_NAME = 60;
/** People write `ThreadPool` as "threadpool", but do not run longer names together. */
const MOST_JOINED = 3;

/** Signed, which V8 keeps without allocating. */
const hashOf = (key: string): number => wordHash(key) | 0;

function hashIfUnknown(lexicon: Lexicon, key: string): number | undefined {
  const entry = lexicon.trie.find(key);
  const isKnown = entry !== NO_WORD && lexicon.has(entry, Flag.lower);
  return isKnown || key.length < 2 ? undefined : hashOf(key);
}

function readName(lexicon: Lexicon, text: string): Name {
  const key = keyOf(text);
  const hash = hashOf(key);
  const isWord = !/[\d_]/.test(text);
  if (text.length > LONGEST_NAME) return { hash, isWord, whole: undefined, parts: NO_PARTS };
  if (key.includes("'")) return { hash, isWord, whole: hashIfUnknown(lexicon, withoutClitic(key)), parts: NO_PARTS };
  if (ONE_WORD.test(text)) return { hash, isWord, whole: hashIfUnknown(lexicon, key), parts: NO_PARTS };
  const words = identifierWords(text).map(({ start, end }) => keyOf(text.slice(start, end)));
  const isOneWord = words.length === 1 || (isWord && words.length <= MOST_JOINED);
  const whole = isOneWord ? hashIfUnknown(lexicon, words.join('')) : undefined;
  const parts = words.length > 1 ? words.map((word) => hashIfUnknown(lexicon, word)) : [];
  return { hash, isWord, whole, parts: parts.filter((part) => part !== undefined) };
}

/** One serves all the files of a project, which mostly have the same names. */
export function nameReader(lexicon: Lexicon): NameReader {
  return memoized(CACHED_NAMES, (text) => readName(lexicon, text));
}

export class FileNotes {
  private readonly facts: FactSet;
  private readonly usesInCode = new Map<string, number>();

  constructor(
    private readonly readName: NameReader,
    textLength: number,
  ) {
    this.facts = new FactSet(textLength / CHARACTERS_PER_FACT);
  }

  /** Running text. */
  addText(text: string): void {
    let previous: Name | undefined;
    let beforePrevious = 0;
    let end = 0;
    for (let match = NAME_IN_TEXT.exec(text); match; match = NAME_IN_TEXT.exec(text)) {
      const name = this.readName(match[1]);
      if (match.index === end && previous?.isWord && name.isWord) this.facts.add(phraseFact(previous.hash, name.hash));
      if (previous && text[end] === '-' && match.index === end + 1)
        this.facts.add(hyphenatedFact(previous.hash, name.hash));
      if (previous) this.addWord(previous, beforePrevious, name.hash);
      beforePrevious = previous?.hash ?? 0;
      previous = name;
      end = match.index + match[0].length;
    }
    if (previous) this.addWord(previous, beforePrevious, 0);
  }

  addCode(code: string): void {
    for (const text of code.match(NAME_IN_CODE) ?? []) this.usesInCode.set(text, (this.usesInCode.get(text) ?? 0) + 1);
  }

  addNames(names: string, sign: number): void {
    for (const text of names.match(NAME_IN_CODE) ?? []) this.addName(this.readName(text), sign);
  }

  /** Each once, in ascending order. */
  finish(): Int32Array {
    const wholeNames = new Set<number | undefined>();
    for (const [text, uses] of this.usesInCode) {
      const name = this.readName(text);
      this.addName(name, uses > 1 || wholeNames.has(name.whole) ? Sign.repeatedName : Sign.name);
      if (name.whole !== undefined) this.note(Sign.name, name.whole);
      wholeNames.add(name.whole);
    }
    return this.facts.sorted();
  }

  private addWord(name: Name, before: number, after: number): void {
    const { isWord, whole, hash } = name;
    if (!isWord) return this.addName(name, Sign.codeSpan);
    this.facts.add(factOf(Sign.inText, whole ?? hash));
    if (whole !== undefined) this.note(Sign.firstSentenceClass + (scramble(before + scramble(after)) % CLASSES), whole);
  }

  private addName({ hash, whole, parts }: Name, sign: number): void {
    if (whole !== undefined) this.note(sign, whole);
    for (const part of parts) this.note(Sign.firstNameClass + (scramble(hash) % CLASSES), part);
  }

  private note(sign: number, word: number): void {
    this.facts.add(factOf(sign, word));
    this.facts.add(factOf(Sign.anywhere, word));
  }
}
