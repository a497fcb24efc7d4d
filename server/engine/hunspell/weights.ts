/**
 * What each sign adds to the log odds that an unlisted word is a mistake. `npm run eval:fit-languages` prints them;
 * docs/languages.md says from what. The script names the five that are set by hand.
 */
export const WEIGHTS = {
  anyWord: 0.92,
  lacksAccents: 3,
  lacksCapital: 4,
  isEnglishSpelling: 6,
  isEnglish: -4.74,
  isEnglishName: 0.82,
  isJargon: -2.36,
  isInNews: -2.81,
  hasCapitalOfName: -0.73,
  hasCapital: -0.13,
  isBesideEnglish: 0.08,
  isBesideMark: -0.89,
  otherUses: -3.58,
  isInCode: -3,
  otherFiles: -1.2,
  isCompound: -2.47,
  isShort: 0.29,
  length: -0.7,
  hasAccent: -0.82,
  usualLetters: 0.23,
  rarestLetters: -0.32,
  isNearUsedWord: 3.28,
  isPlainSlip: 1.39,
  isNear: 1.14,
};
