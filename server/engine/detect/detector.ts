import type { CandidateSearch } from '../candidates/candidate.ts';
import type { PassageReader, Vocabulary } from '../lookup/vocabulary.ts';

/** All that it takes to find the suspects in a passage. Each step asks for only its own part. */
export interface Detector extends PassageReader, Vocabulary, CandidateSearch {}
