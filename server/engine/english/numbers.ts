/** The letters that may follow a number: "2nd", "1990's", "20bn". */
export const NUMBER_ENDING = /st|nd|rd|th|['’]?s|[kmb]n?/;
/** "the ith row". */
export const ORDINAL_OF_VARIABLE = /^[ijkmn]th$/;
/** "1st", "80s". */
export const ORDINAL_OR_DECADE = /^\d+(?:st|nd|rd|th|s)$/;
