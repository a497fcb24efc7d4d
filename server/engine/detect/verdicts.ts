/** Decides, with the whole document in view, which suspects are findings. */
import type { Evidence } from '../evidence.ts';
import { clamp } from '../maths.ts';
import type { Eagerness } from '../options.ts';
import { type Passage, isJoined, startsSentence } from '../passage.ts';
import type { SpanKind } from '../span.ts';
import type { Speller } from '../speller.ts';
import type { Word } from '../words.ts';
import type { ConfusedWord, Suspect, UnknownWord } from './suspect.ts';
const T = (globalThis as any).T ?? {};

export interface DocumentFacts {
  readonly evidence: Evidence;
  /** How much likelier than usual this writer is to slip, as a log. */
  readonly slipShift: number;
  /** Whether the document's code uses a word. */
  usesInCode(key: string): boolean;
}

/** The log odds that a real-word finding needs. Each is a point on the curve in docs/accuracy.md. */
export const REAL_WORD_ODDS: Readonly<Record<Eagerness, number>> = { off: Infinity, careful: 2.5, balanced: T.balanced ?? 1, eager: -0.5 };
/** Comments and strings are terser than what the model was trained on. */
const TERSENESS: Readonly<Record<SpanKind, number>> = { prose: 0, comment: 1.5, string: 2.5, identifier: Infinity, unknown: Infinity };

/** The log odds that an unknown word needs where it might be a name or a term. Set by reading the findings in news and in source code. */
const UNKNOWN_WORD_ODDS: Readonly<Record<SpanKind, number>> = { prose: 0.5, comment: 2.5, string: 3.5, identifier: 4.5, unknown: 6 };
const NAME_ODDS = T.name ?? 2;
/** What each doubling of an unknown word's uses takes from its odds. A clear slip has odds to spare, so it stays one when made twice. */
const REPEATED_UNKNOWN = 1.2;
const NEAREST_IN_DOCUMENT = 1.5;

/** A writer is expected to show one sign of haste in this many words, with the weight of this many signs. */
const HASTE = { words: T.hw ?? 300, weight: T.ha ?? 1, effect: T.he ?? 0.7, most: T.hm ?? 1.5 };

/** Someone who leaves typos also leaves the wrong word; a long text without any has been proofread. */
export function slipShift(haste: number, words: number): number {
  return clamp(HASTE.effect * Math.log((haste + HASTE.weight) / (words / HASTE.words + HASTE.weight)), -(T.hl ?? 1.5), HASTE.most);
}

function unknownWordOdds(speller: Speller, passage: Passage, suspect: UnknownWord, word: Word, facts: DocumentFacts): number | undefined {
  const { kind } = passage, { evidence } = facts, uses = evidence.uses(word.stem);
  if (kind !== 'prose' && kind !== 'identifier' && facts.usesInCode(word.stem)) return undefined;
  const isNearestUsed = suspect.nearest !== undefined && suspect.nearest.length > 3 && evidence.uses(suspect.nearest) >= uses;
  const odds = suspect.odds + (isNearestUsed ? NEAREST_IN_DOCUMENT : 0) - (kind === 'identifier' ? 0 : REPEATED_UNKNOWN * Math.log2(uses));
  const isName = word.casing !== 'lower' && kind !== 'identifier';
  if (isName && speller.options.names === 'strict' && !(suspect.isPlausible && startsSentence(passage, suspect.first))) return odds;
  if (word.isListed) return Math.max(odds, 0);
  if (isName) {
    const isAlone = passage.tokens.length === 2 && kind === 'prose' && evidence.wordCount === 1;
    return odds > (isAlone ? 0 : NAME_ODDS) + UNKNOWN_WORD_ODDS[kind] ? odds : undefined;
  }
  // In prose, a lower-case word needs a reason to be let off: its make-up, or the document's use of it.
  const hasExcuse = kind !== 'prose' || suspect.isPlausible || uses > 2 || isJoined(passage, suspect.first);
  return !hasExcuse || odds > UNKNOWN_WORD_ODDS[kind] ? odds : undefined;
}

/** How much the document's other uses of a word, and of its phrases here, speak for it. `own` is 1 for the word that stands here. */
function support({ model: { lexicon }, project }: Speller, { evidence }: DocumentFacts, ids: readonly number[], at: number, id: number, own: 0 | 1): number {
  const [previous, next] = [ids[at - 1], ids[at + 1] ?? 0];
  const others = (count: number): number => Math.max(0, count - own);
  const phrases = Math.log1p(others(evidence.phraseUses(previous, id))) + Math.log1p(others(evidence.phraseUses(id, next)));
  // A rare word that the document uses elsewhere is not rare here.
  const share = others(evidence.uses(lexicon.key(id))) / (evidence.wordCount + 2000);
  return (own ? (T.po ?? 1) : (T.pr ?? 0.3)) * phrases + (own ? (T.wo ?? 0.5) : (T.wr ?? 0.3)) * Math.log1p(share / Math.exp(lexicon.logFrequency(id))) + (project?.phraseSupport(previous, id, next) ?? 0);
}

/** The rivals again, likeliest first, now that the document has had its say. */
export function rivalsInDocument(speller: Speller, passage: Passage, { rivals, first }: ConfusedWord, facts: DocumentFacts): ConfusedWord['rivals'] {
  const { ids } = passage, shift = facts.slipShift - TERSENESS[passage.kind] - support(speller, facts, ids, first, ids[first], 1);
  return rivals.map(({ id, odds }) => ({ id, odds: odds + shift + support(speller, facts, ids, first, id, 0) })).sort((a, b) => b.odds - a.odds);
}

/** The log odds that a suspect is a mistake, or undefined if it is not to be shown. */
export function verdict(speller: Speller, passage: Passage, suspect: Suspect, facts: DocumentFacts): number | undefined {
  const word = passage.words[suspect.first] as Word, needed = REAL_WORD_ODDS[speller.options.realWords];
  const above = (odds: number, least: number): number | undefined => (odds > least ? odds : undefined);
  switch (suspect.type) {
    case 'unknown':
      return unknownWordOdds(speller, passage, suspect, word, facts);
    case 'confused':
      return above(rivalsInDocument(speller, passage, suspect, facts)[0].odds, needed);
    case 'split': {
      const repeats = facts.evidence.phraseUses(passage.ids[suspect.first], passage.ids[suspect.last]);
      return above(suspect.odds + facts.slipShift - TERSENESS[passage.kind] - 2 * Math.log(Math.max(1, repeats)), needed + 1);
    }
    case 'spacing':
      return passage.kind === 'prose' ? suspect.odds : above(suspect.odds, UNKNOWN_WORD_ODDS[passage.kind]);
    case 'capital':
      return passage.kind === 'prose' ? suspect.odds : undefined;
    default:
      return suspect.odds;
  }
}
