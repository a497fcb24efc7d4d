/** The log frequency from which a word is grammar rather than content: "is", "it", "all". */
export const FUNCTION_WORD = Math.log(1e-3);

const FUNCTION_WORD_FIRST = /^(?:the|of|to|that|this|and|a) /;
const FUNCTION_WORD_LAST = / (?:the|of|that|this)$/;

/** Whether one of two words is such that nobody would join them into a name: "of course", "in the". */
export function hasFunctionWord(pair: string): boolean {
  return FUNCTION_WORD_FIRST.test(pair) || FUNCTION_WORD_LAST.test(pair);
}

/** Common in messages about a command line, and rare in the command line itself. Space-separated. */
export const MESSAGE_STOP_WORDS =
  'the is are be to with without not cannot use must requires option flag argument for of';
