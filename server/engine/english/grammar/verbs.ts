/** Where English lets a verb differ from what its subject usually wants, and where it wants a verb at all. */
import { wordsIn } from '../../common/patterns.ts';

/** British usage gives these a plural verb: "the committee have met". */
export const COLLECTIVE_NOUNS: ReadonlySet<string> = new Set(
  wordsIn(`
  army audience band board cabinet choir club commission committee community company council couple crew crowd department
  family firm government jury majority management minority orchestra panel party police public squad staff team union`),
);

export const PLURAL_VERBS: ReadonlySet<string> = new Set(wordsIn('are were have do'));

/** The clause after one of these and "that" may have a bare verb: "we ask that it stay". */
const DEMAND =
  /^(?:ask|demand|insist|propos|recommend|request|requir|suggest|urg|advis|mandat)|^(?:essential|important|vital|necessary|crucial|imperative)$/;

export const isDemand = (key: string): boolean => DEMAND.test(key);

/** A verb is likely after these. */
export const BEFORE_VERBS: ReadonlySet<string> = new Set(
  wordsIn("to please can cannot can't could must should will would may might don't doesn't didn't you we they i"),
);
