/** All that the engine asks of a language. English has a model behind it, and the others a Hunspell dictionary. */
import type { Task } from './common/task.ts';
import type { DocumentFacts } from './detect/document-facts.ts';
import type { Inspection } from './detect/inspection.ts';
import type { ContextSlip, Suspect } from './detect/suspect.ts';
import type { Search } from './english/proofreading/edits.ts';
import type { Finding, Fix } from './finding.ts';
import type { Passage } from './lookup/passage.ts';
import type { UserWords } from './lookup/user-words.ts';
import type { Word } from './lookup/words.ts';
import type { Script } from './text/scripts.ts';
import type { DocumentUsage } from './usage/document-usage.ts';

/** A suspect, with its whole document in view. */
export interface Sighting<Kind extends Suspect = Suspect> {
  readonly suspect: Kind;
  readonly passage: Passage;
  /** The passage's ids, with its clear slips put right. */
  readonly ids: readonly number[];
  readonly facts: DocumentFacts;
  /** Log odds that are taken off what it needs. */
  readonly leniency?: number;
}

/** Log odds. A suspect is a finding if it has more than it needs. */
export interface Verdict {
  readonly odds: number;
  readonly needed: number;
}

/** Finds the slips that only the sentence shows. */
export interface Proofreader {
  slipsIn(search: Search): ContextSlip[];
  findingOf(sighting: Sighting<ContextSlip>): Finding;
}

export interface Language {
  /** As messages call it. */
  readonly name: string;
  readonly script: Script;
  /** The user's word lists, under this language's way to fold a word into a key. */
  readonly userWords: UserWords;
  /** Whether a search for fixes takes so long that it must wait until they are asked for. */
  readonly hasSlowFixes: boolean;
  /** Whether the confidences of its fixes have been measured to come true, so that one may be made unasked. */
  readonly isCalibrated: boolean;
  readonly proofreader?: Proofreader;

  /** How well it knows a word: from 0, for one that is not its own, to 1. The user's words do not count. */
  claimOn(word: Word): number;
  /** Whether a word that it lacks looks like a slip for one of its own. */
  isNearWord(word: Word): Task<boolean>;
  /** Takes the suspects among the tokens that are open. */
  inspect(inspection: Inspection): void;
  /** It may stop at any odds that are sure to be too low. */
  weigh(sighting: Sighting): Task<Verdict>;
  /** For a word that it lacks, best first: its candidates, by the cost of each slip and by their context. */
  fixesFor(sighting: Sighting, odds: number): Task<Fix[]>;
  /** Writes a fix with the capitals and the apostrophes of what was typed, or else of the document. */
  styled(typed: string, fix: string, usage: DocumentUsage): string;
}
