/** What the engine may call. server/engine/model/kernels.ts has the same list, with TypeScript's types. */
export { align, newAlignment } from './alignment';
export { classify, newClassifier } from './classifier';
export { newEditRules, ruleCell, ruleOf } from './edit-rules';
export { matchWithRow, newNetwork, readAroundPlace } from './network';
export { findBigram, logProbability, newNgrams, trigramBucket, trigramPrint } from './ngrams';
export { screenTokens } from './screen';
export { findNear, newNearSearch } from './trie';
