/** Everything that the model is built from. The NOTICE is written from these lists. */
import { CODE_SAMPLES } from './catalogue/code-samples.ts';
import { COMMENT_TEXTS } from './catalogue/comments.ts';
import { GENERAL_TEXTS } from './catalogue/general.ts';
import { SCIENCE_TEXTS } from './catalogue/science.ts';
import { SPECIALIST_TERMS } from './catalogue/specialist-terms.ts';
import { TECHNICAL_TEXTS } from './catalogue/technical.ts';
import type { TextSource } from './catalogue/text-source.ts';
import { DATA, JARGON, NAMES, TECHNICAL_TERMS } from './catalogue/word-lists.ts';
import type { Package } from './packages.ts';

export { CODE_SAMPLES, DATA, JARGON, NAMES, SPECIALIST_TERMS, TECHNICAL_TERMS };
export type { CodeSample } from './catalogue/code-samples.ts';
export { type TermSource, readSpecialistTerms } from './catalogue/specialist-terms.ts';
export type { Genre, TextSource } from './catalogue/text-source.ts';

export const TEXTS: readonly TextSource[] = [...GENERAL_TEXTS, ...TECHNICAL_TEXTS, ...SCIENCE_TEXTS, ...COMMENT_TEXTS];

export const ALL_PACKAGES: readonly Package[] = [
  ...Object.values(DATA),
  ...TECHNICAL_TERMS,
  ...NAMES,
  ...JARGON,
  ...SPECIALIST_TERMS,
  ...TEXTS,
  ...CODE_SAMPLES,
];
