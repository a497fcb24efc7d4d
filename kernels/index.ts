/** What the engine may call. server/engine/model/kernels.ts has the same list, with TypeScript's types. */
export { align, newAlignment } from './alignment';
export { classify, newClassifier } from './classifier';
export { newEditRules, ruleCell, ruleOf } from './edit-rules';
export { newLayer } from './layer';
export { findBigram, logProbability, newNgrams, trigramBucket, trigramPrint } from './ngrams';
export { leastScreenOdds, newScreen, passedCount, screenUntilPassed, showPassage } from './screen';
export { liftInGap, newNetwork, readAroundGap } from './sentence';
export { fitInSlot, moveSlot, newSlot } from './slot';
export { findNear, newNearSearch } from './trie';
