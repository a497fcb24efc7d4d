import { wordsIn } from '../common/word-table.ts';

/** Words that often open a sentence, and seldom name a member in code, as "Is", "Do", "With" and "Once" would. */
export const SENTENCE_OPENERS: readonly string[] = wordsIn(`
  The This These That Those There Then They Their It Its We Our You Your He She His Her I My A An If In On At As But So
  However Also Although Because Since Therefore Thus Otherwise Instead Please Thanks What Why How Here Each Some`);
