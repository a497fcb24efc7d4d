/** All that can be said of one passage without the rest of its document. It is kept until the passage's text changes. */
import type { Passage } from '../lookup/passage.ts';
import type { Speller } from '../speller.ts';
import { Mark } from '../text/tokenizer.ts';
import type { Word } from '../lookup/words.ts';
import { isExempt } from './exemptions.ts';
import { foreignTokens } from './foreign.ts';
import { wrongForm } from './forms.ts';
import { confusedWords } from './real-words.ts';
import { repeatedWord } from './repeats.ts';
import { respace, splitWord } from './spacing.ts';
import { CERTAIN, type FixedMistake, type Suspect, placeOf } from './suspect.ts';
import { weighUnknownWord } from './unknown-words.ts';

export interface Analysis {
  /** In text order. */
  readonly suspects: readonly Suspect[];
  /** The passage's ids with the clear slips put right, as context for their neighbours. */
  readonly ids: readonly number[];
  /** How many signs of hurried typing it has: clear slips, and capitals left off. */
  readonly haste: number;
  /** How many of those slips are apostrophes left out. */
  readonly lostApostrophes: number;
  /** How many of its words are in another language. */
  readonly foreignWords: number;
}

/** From these log odds, an unknown word is read as the word it is nearest to. */
const CLEAR_SLIP = 3;
/** A string this long is a message to a person, not a key or a name. */
const SENTENCE_TOKENS = 6;

const NAME_FROM_CODE = /^[A-Za-z](?:\w|::){5,60}$/;
/** A name in prose may be someone else's, and spelled as it must be, so only the clearest slip in a long word counts. */
const SLIP_IN_NAME = { odds: 4, letters: 6 };

/** A misspelled word inside a name such as `max_lenght`, where prose gives one without marking it as code. */
function slipInName(speller: Speller, { text, tokens }: Passage, at: number): FixedMistake | undefined {
  if (tokens[at].end - tokens[at].start < SLIP_IN_NAME.letters) return undefined;
  const name = text.slice(tokens[at].start, tokens[at].end);
  if (!NAME_FROM_CODE.test(name) || speller.userWords.accepts(speller.wordOf(name))) return undefined;
  const parts = speller.read({ kind: 'identifier', text: name });
  const slip = analyse(speller, parts).suspects.find(
    ({ start, end, odds }) => odds > SLIP_IN_NAME.odds && end - start >= SLIP_IN_NAME.letters,
  );
  if (slip?.type !== 'unknown' || !slip.nearest) return undefined;
  return {
    type: 'in-name',
    first: at,
    last: at,
    start: tokens[at].start + slip.start,
    end: tokens[at].start + slip.end,
    odds: 1,
    fixes: [slip.nearest],
  };
}

function missingCapitals({ words, ids, tokens }: Passage): number {
  let count = 0;
  for (let at = 1; at < words.length; at++) {
    const word = words[at];
    if (word?.casing !== 'lower') continue;
    const followsSentence =
      at > 2 &&
      ids[at - 1] === Mark.boundary &&
      tokens[at - 1].end - tokens[at - 1].start === 1 &&
      (words[at - 2]?.key.length ?? 0) > 3;
    if (followsSentence || (word.key === 'i' && words[at + 1] !== undefined)) count++;
  }
  return count;
}

export function analyse(speller: Speller, passage: Passage): Analysis {
  const { words, tokens, kind } = passage;
  const { userWords, options } = speller;
  const suspects: Suspect[] = [];
  const taken = new Set<number>();
  const unknown: [number, Word][] = [];
  let ids = passage.ids;
  let haste = kind === 'prose' ? missingCapitals(passage) / 2 : 0;
  let unlisted = 0;
  let lostApostrophes = 0;
  const take = (suspect: Suspect, readAs: readonly number[] = []): void => {
    suspects.push(suspect);
    for (let at = suspect.first; at <= suspect.last; at++) taken.add(at);
    if (readAs.length > 0) ids = ids.toSpliced(suspect.first, readAs.length, ...readAs);
  };

  for (let at = 1; at < words.length; at++) {
    const word = words[at];
    const forbidden =
      userWords.forbidden.isEmpty || taken.has(at) ? undefined : userWords.forbidden.startingAt(passage, at);
    if (forbidden)
      take({
        ...placeOf(tokens, at, forbidden.last, CERTAIN),
        end: forbidden.end,
        type: 'forbidden',
        fixes: forbidden.replacements,
      });
    const inName =
      kind === 'prose' && ids[at] === Mark.code && !taken.has(at) ? slipInName(speller, passage, at) : undefined;
    if (inName) take(inName);
    if (!word || speller.knows(word)) continue;
    unlisted++;
    if (!isExempt(speller, passage, at, word)) unknown.push([at, word]);
  }
  const foreign = unlisted > 0 && kind !== 'identifier' ? foreignTokens(speller, passage) : [];
  const isOpen = (at: number): boolean => foreign[at] !== true && (taken.size === 0 || !taken.has(at));
  const isSentence = kind === 'prose' || kind === 'comment' || (kind === 'string' && tokens.length > SENTENCE_TOKENS);

  for (const [at, word] of unknown) {
    if (!isOpen(at)) continue;
    const [respaced] = [at - 1, at]
      .flatMap((first) =>
        isSentence && isOpen(first) && isOpen(first + 1) ? (respace(speller, passage, ids, first) ?? []) : [],
      )
      .sort((a, b) => b.mistake.odds - a.mistake.odds);
    const form = respaced ? undefined : wrongForm(speller, passage, at, word);
    if (respaced) take(respaced.mistake, respaced.ids);
    else if (form) {
      if (form !== 'acceptable') take(form);
    } else {
      const [suspect, nearest] = weighUnknownWord(speller, passage, ids, at, word);
      const isClear = suspect.odds > CLEAR_SLIP;
      take(suspect, isClear && nearest?.ids.length === 1 ? nearest.ids : []);
      if (isClear && word.casing === 'lower') haste++;
      if (suspect.odds > 0 && nearest?.key.replace("'", '') === word.key) lostApostrophes++;
    }
  }
  if (isSentence) {
    for (let at = 1; at + 1 < words.length; at++) {
      if (!words[at] || !isOpen(at) || !isOpen(at + 1)) continue;
      const mistake =
        repeatedWord(speller, passage, at) ??
        (options.realWords === 'off' ? undefined : splitWord(speller, passage, ids, at));
      if (mistake) take(mistake);
    }
    if (options.realWords !== 'off') suspects.push(...confusedWords(speller, passage, ids, isOpen));
  }
  const foreignWords = foreign.filter((isForeign, at) => isForeign && words[at]).length;
  return {
    suspects: suspects
      .filter(({ first, last }) => !userWords.acceptsPhrase(passage, first, last))
      .sort((a, b) => a.start - b.start),
    ids,
    haste,
    lostApostrophes,
    foreignWords,
  };
}
