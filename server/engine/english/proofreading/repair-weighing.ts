/** Mixes all that is known of a repair into the log odds that it was meant. */
import type { DocumentFacts } from '../../detect/document-facts.ts';
import type { ContextSlip, Repair } from '../../detect/suspect.ts';
import type { Passage } from '../../lookup/passage.ts';
import { measurer } from '../../model/classifier.ts';
import type { Model } from '../../model/model.ts';
import { idAt } from '../../text/tokenizer.ts';
import type { ProjectUsage } from '../../usage/project-usage.ts';
import type { Edit } from './edits.ts';
import { REPAIR_FEATURES, type RepairFeature } from './repair-features.ts';
import { REPAIR_WEIGHTS } from './repair-weights.ts';

export interface WeighedRepair {
  readonly edit: Edit;
  /** The values of `REPAIR_FEATURES`. */
  readonly values: readonly number[];
  /** What a project's model adds. No weight is fitted to it, since the labelled pages come without their projects. */
  readonly projectsPhrases: number;
  readonly odds: number;
}

const NAMES = Object.keys(REPAIR_FEATURES) as RepairFeature[];
const WEIGHTS = NAMES.map((name) => REPAIR_WEIGHTS[name]);
const measure = measurer(REPAIR_FEATURES);

/** Only the lead counts: a project that often has "is an" has "is a" more often still. */
function leadInProject(project: ProjectUsage, { ids }: Passage, edit: Edit): number {
  const previous = ids[edit.before];
  const next = idAt(ids, edit.after);
  // No word makes one pair, where a word makes two.
  const supportOf = (middle: readonly number[]): number =>
    middle.length === 0 ? 2 * project.phraseSupport(previous, next) : project.phraseSupport(previous, middle[0], next);
  const lead = supportOf(edit.ids) - supportOf(ids.slice(edit.before + 1, edit.after));
  // Every project is full of pairs with "the", which is no sign that one is missing here.
  return edit.kind === 'missing' ? Math.min(0, lead) : lead;
}

/** Likeliest first, now that the document has had its say. */
export function weighRepairs(
  model: Model,
  passage: Passage,
  { repairs }: ContextSlip,
  facts: DocumentFacts,
): WeighedRepair[] {
  const weigh = ({ edit, evidence }: Repair): WeighedRepair => {
    const values = measure({ model, facts, passage, edit, evidence });
    const projectsPhrases = leadInProject(facts.project, passage, edit);
    const odds = values.reduce((sum, value, at) => sum + WEIGHTS[at] * value, projectsPhrases);
    return { edit, values, projectsPhrases, odds };
  };
  return repairs.map(weigh).sort((a, b) => b.odds - a.odds);
}

/** Those that are not 0. They add up to the repair's odds. */
export function summandsOf({ values, projectsPhrases }: WeighedRepair): { name: string; effect: number }[] {
  const fitted = values.map((value, at) => ({ name: NAMES[at], effect: WEIGHTS[at] * value }));
  return [...fitted, { name: 'projectsPhrases', effect: projectsPhrases }].filter(({ effect }) => effect !== 0);
}
