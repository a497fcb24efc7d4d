/** The forms of each part of speech, in the order that the thesaurus lists them. The first is the plain one. */
export const FORMS = {
  noun: ['singular', 'plural'],
  verb: ['infinitive', 'thirdPerson', 'past', 'pastParticiple', 'presentParticiple'],
  adjective: ['adjective', 'comparative', 'superlative'],
  adverb: ['adverb', 'comparativeAdverb', 'superlativeAdverb'],
} as const;

export type PartOfSpeech = keyof typeof FORMS;
export type Form = (typeof FORMS)[PartOfSpeech][number];

export const PARTS_OF_SPEECH = Object.keys(FORMS) as PartOfSpeech[];
