/**
 * All that can be said of one passage without the rest of its document. It is kept until the passage's text changes.
 */
import { reasonToAccept } from './accepted-words.ts';
import { contextSlips } from './context-slips.ts';
import type { Detector } from './detector.ts';
import { foreignTokens } from './foreign.ts';
import { wrongForm } from './forms.ts';
import { repeatedWord } from './repeats.ts';
import { type Respacing, respace, splitWord } from './spacing.ts';
import { CERTAIN, type ContextSlip, type FixedMistake, type Suspect, placeOf } from './suspect.ts';
import { weighUnknownWord } from './unknown-words.ts';
import { CAPITAL_PRONOUN } from '../english/capitals.ts';
import { isMarkedAsQuoted } from '../english/sic.ts';
import type { Passage } from '../lookup/passage.ts';
import type { Word } from '../lookup/words.ts';
import type { Model } from '../model/model.ts';
import { FIRST_WORD_ID, Mark } from '../text/tokenizer.ts';

export interface Analysis {
  /** In text order. The slips that only the sentence shows are left to `allSuspects`. */
  readonly suspects: readonly Suspect[];
  /** The tokens that are in another language, or that a suspect has taken. */
  readonly closed: ReadonlySet<number>;
  /** The passage's ids with the clear slips put right, as context for their neighbours. */
  readonly ids: readonly number[];
  /** How many of its sentences, and of its uses of "I", lack their capital. */
  readonly missingCapitals: number;
  /** How many of its lower-case words the lexicon lacks, likely slips aside. */
  readonly termCount: number;
  /** The sum over its words of how much commoner each is in the mostly technical corpus than in English, as a log. */
  readonly technicality: number;
  /** How many of its words are in another language. */
  readonly foreignWords: number;
}

const NO_SUSPECTS: readonly Suspect[] = [];
const NONE_CLOSED: ReadonlySet<number> = new Set();

/** From these log odds, an unknown word is read as the word it is nearest to. */
const LIKELY_SLIP = 0;
/** A string this long is a message to a person, not a key or a name. */
const SENTENCE_TOKENS = 4;

/** A sentence's last word must be this long not to be taken for an abbreviation. */
const SHORTEST_LAST_WORD = 4;

const NAME_FROM_CODE = /^[A-Za-z](?:\w|::){5,60}$/;
/**
 * A name in prose may be someone else's, and spelled as it must be, so only the clearest slip in a long word counts.
 */
const SLIP_IN_NAME = { odds: 0.5, letters: 6 };

/** A misspelled word inside a name such as `max_lenght`, where prose gives one without marking it as code. */
function slipInName(detector: Detector, { text, tokens }: Passage, at: number): FixedMistake | undefined {
  if (tokens[at].end - tokens[at].start < SLIP_IN_NAME.letters) return undefined;
  const name = text.slice(tokens[at].start, tokens[at].end);
  if (!NAME_FROM_CODE.test(name) || detector.userWords.accepts(detector.wordOf(name))) return undefined;
  // In `Pre_ferences` the underscore marks an access key.
  if (detector.knows(detector.wordOf(name.replace('_', '')))) return undefined;
  const parts = detector.read({ kind: 'identifier', text: name });
  const slip = analyse(detector, parts).suspects.find(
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
    fixes: [slip.nearest.key],
  };
}

function countMissingCapitals({ words, ids, tokens }: Passage): number {
  let count = 0;
  for (let at = 1; at < words.length; at++) {
    const word = words[at];
    if (word?.casing !== 'lower') continue;
    const followsSentence =
      at > 2 &&
      ids[at - 1] === Mark.boundary &&
      tokens[at - 1].end - tokens[at - 1].start === 1 &&
      (words[at - 2]?.key.length ?? 0) >= SHORTEST_LAST_WORD;
    if (followsSentence || (word.key === CAPITAL_PRONOUN.key && words[at + 1] !== undefined)) count++;
  }
  return count;
}

function technicalityOf({ lexicon, sentence }: Model, { ids }: Passage): number {
  let sum = 0;
  for (const id of ids) if (id >= FIRST_WORD_ID) sum += sentence.logFrequency(id) - lexicon.logFrequency(id);
  return sum;
}

function isSentence({ kind, tokens }: Passage): boolean {
  return kind === 'prose' || kind === 'comment' || (kind === 'string' && tokens.length > SENTENCE_TOKENS);
}

/** Those that neither a word list nor a "[sic]" excuses, in text order. */
function unexcused({ userWords }: Detector, passage: Passage, suspects: readonly Suspect[]): readonly Suspect[] {
  if (suspects.length === 0) return NO_SUSPECTS;
  return suspects
    .filter((suspect) => !userWords.acceptsPhrase(passage, suspect.first, suspect.last))
    .filter((suspect) => suspect.type === 'forbidden' || !isMarkedAsQuoted(passage.text, suspect.end))
    .sort((a, b) => a.start - b.start);
}

/** Goes over one passage in steps. A token that one step has taken is closed to those after it. */
class Analyser {
  private readonly suspects: Suspect[] = [];
  private closed: Set<number> | undefined;
  private ids: readonly number[];
  private termCount = 0;
  private foreignWords = 0;

  constructor(
    private readonly detector: Detector,
    private readonly passage: Passage,
  ) {
    this.ids = passage.ids;
  }

  run(): Analysis {
    const { detector, passage } = this;
    for (const at of this.scan()) if (this.isOpen(at)) this.explainUnknown(at, passage.words[at] as Word);
    if (isSentence(passage)) this.checkPairs();
    return {
      suspects: unexcused(detector, passage, this.suspects),
      closed: this.closed ?? NONE_CLOSED,
      ids: this.ids,
      missingCapitals: passage.kind === 'prose' ? countMissingCapitals(passage) : 0,
      termCount: this.termCount,
      technicality: technicalityOf(detector.model, passage),
      foreignWords: this.foreignWords,
    };
  }

  /** Takes forbidden words and slips in names, marks other languages, and gives the unknown words' positions. */
  private scan(): number[] {
    const { detector, passage } = this;
    const { words, ids, kind } = passage;
    const hasForbidden = !detector.userWords.forbidden.isEmpty;
    const unknown: number[] = [];
    let hasUnlisted = false;
    for (let at = 1; at < words.length; at++) {
      if (hasForbidden && this.isOpen(at)) this.checkForbidden(at);
      if (kind === 'prose' && ids[at] === Mark.code && this.isOpen(at)) {
        const slip = slipInName(detector, passage, at);
        if (slip) this.take(slip);
      }
      const word = words[at];
      if (!word || detector.knows(word)) continue;
      hasUnlisted = true;
      if (reasonToAccept(detector, passage, at, word) === undefined) unknown.push(at);
      else if (word.casing === 'lower') this.termCount++;
    }
    if (hasUnlisted && kind !== 'identifier') this.closeForeign();
    return unknown;
  }

  private closeForeign(): void {
    const { detector, passage } = this;
    for (const at of foreignTokens(detector.model.lexicon, passage)) {
      this.close(at);
      if (passage.words[at]) this.foreignWords++;
    }
  }

  private checkForbidden(at: number): void {
    const match = this.detector.userWords.forbidden.startingAt(this.passage, at);
    if (!match) return;
    const place = placeOf(this.passage.tokens, at, match.last, CERTAIN);
    this.take({ ...place, end: match.end, type: 'forbidden', fixes: match.replacements });
  }

  /** Tries a misplaced space, then a wrong dialect or capital, and last a slip for another word. */
  private explainUnknown(at: number, word: Word): void {
    const { detector, passage } = this;
    const respacing = isSentence(passage) ? this.bestRespacing(at) : undefined;
    if (respacing) return this.take(respacing.mistake, respacing.ids);
    const form = wrongForm(detector, passage, at, word);
    if (form === 'acceptable') return;
    if (form) return this.take(form);
    const suspect = weighUnknownWord(detector, passage, this.ids, at);
    const { nearest, odds, slipOdds } = suspect;
    this.take(suspect, odds > LIKELY_SLIP && nearest?.ids.length === 1 ? nearest.ids : []);
    if (slipOdds < 0 && word.casing === 'lower') this.termCount++;
  }

  private bestRespacing(at: number): Respacing | undefined {
    return [at - 1, at]
      .filter((first) => this.isOpen(first) && this.isOpen(first + 1))
      .flatMap((first) => respace(this.detector, this.passage, this.ids, first) ?? [])
      .sort((a, b) => b.mistake.odds - a.mistake.odds)[0];
  }

  /** For a word that is repeated, or split in two. */
  private checkPairs(): void {
    const { detector, passage } = this;
    const { model, options } = detector;
    const seeksRealWords = options.realWords !== 'off';
    for (let at = 1; at + 1 < passage.words.length; at++) {
      if (!passage.words[at] || !this.isOpen(at) || !this.isOpen(at + 1)) continue;
      let mistake = repeatedWord(detector, passage, at);
      if (seeksRealWords) mistake ??= splitWord(model, passage, this.ids, at);
      if (mistake) this.take(mistake);
    }
  }

  private isOpen(at: number): boolean {
    return !this.closed?.has(at);
  }

  private close(at: number): void {
    (this.closed ??= new Set()).add(at);
  }

  /** `readAs` replaces the suspect's ids, as context for its neighbours. */
  private take(suspect: Suspect, readAs: readonly number[] = []): void {
    this.suspects.push(suspect);
    for (let at = suspect.first; at <= suspect.last; at++) this.close(at);
    if (readAs.length > 0) this.ids = this.ids.toSpliced(suspect.first, readAs.length, ...readAs);
  }
}

export function analyse(detector: Detector, passage: Passage): Analysis {
  return new Analyser(detector, passage).run();
}

export function isProofread({ options }: Detector, passage: Passage): boolean {
  return options.realWords !== 'off' && isSentence(passage);
}

/** With the slips that only the sentence shows. Another thread may have `found` those. */
export function allSuspects(
  detector: Detector,
  passage: Passage,
  analysis: Analysis,
  found?: readonly ContextSlip[],
): readonly Suspect[] {
  if (!isProofread(detector, passage)) return analysis.suspects;
  const slips = found ?? contextSlips(detector.model, { passage, ids: analysis.ids, closed: analysis.closed });
  return slips.length === 0 ? analysis.suspects : unexcused(detector, passage, [...analysis.suspects, ...slips]);
}
