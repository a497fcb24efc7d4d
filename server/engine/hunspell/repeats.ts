/** A word that is written twice, where its language does not double it on purpose. */
import { wordSet } from '../common/patterns.ts';
import type { Inspection } from '../detect/inspection.ts';
import { CERTAIN, placeOf } from '../detect/suspect.ts';
import { isJoined, isSpacedFromNext } from '../lookup/passage.ts';
import { asListed } from '../text/keys.ts';
import type { Dictionary } from './dictionary.ts';

const SCANDINAVIAN = 'det den de der som om for för til till på i så at att sin var har hun han vi du en så';

/** A relative pronoun before its article, a pronoun before its reflexive, and what is said twice for stress. */
const DOUBLED: Readonly<Record<string, string>> = {
  de: 'der die das den dem des sie ihr sein ihn ihm es uns euch zu an auf bei mit sehr ganz so ja nein nie lange viel',
  fr: 'nous vous faire en très si oui non vite bien son ton',
  es: 'muy sí no ya casi que qué para como sobre nada tan mucho poco',
  pt: 'muito sim não já se para como a nada bem',
  nl: 'dat die je ze zijn haar het er in op aan voor over van om te was is heel zo ja nee nou u ons',
  it: 'no sì su',
  ru: 'да нет ну уже еле очень то что так',
  uk: 'так ні дуже ледве то що',
  pl: 'nie tak bardzo to',
  cs: 'se si ne ano to je',
  ro: 'a sa nu da ce de',
  da: SCANDINAVIAN,
  nb: SCANDINAVIAN,
  nn: SCANDINAVIAN,
  sv: SCANDINAVIAN,
};
/** These may double any adjective or adverb: "yavaş yavaş", "piano piano". Only their shortest words are grammar. */
const REDUPLICATES = wordSet('az bn el fa he hi id it ko ms sw tl tr vi');
const LONGEST_GRAMMAR_WORD = 3;

export function takeRepeats(dictionary: Dictionary, inspection: Inspection): void {
  const { passage } = inspection;
  const { words, tokens, text } = passage;
  const keyAt = (at: number): string | undefined => words[at] && dictionary.lower(asListed(words[at].text));
  for (let at = 1; at + 1 < words.length; at++) {
    const key = words[at]?.key === words[at + 1]?.key ? keyAt(at) : undefined;
    if (key === undefined || key.length < 2 || key !== keyAt(at + 1) || key === keyAt(at - 1) || key === keyAt(at + 2))
      continue;
    const [first, second] = [at, at + 1].map((position) => text.slice(tokens[position].start, tokens[position].end));
    const isOpen = inspection.isOpen(at) && inspection.isOpen(at + 1);
    const standsFree = isSpacedFromNext(passage, at) && !isJoined(passage, at) && !isJoined(passage, at + 1);
    // With a capital, the second is a name, a German noun or the start of a line.
    if (!isOpen || !standsFree || second !== dictionary.lower(second) || !dictionary.knows(asListed(second))) continue;
    const mayBeNoun = first !== second && at > 1 && words[at - 1] !== undefined;
    const mayBeDoubled =
      REDUPLICATES.has(dictionary.code) && (key.length > LONGEST_GRAMMAR_WORD || dictionary.script !== 'latin');
    if (mayBeNoun || mayBeDoubled || DOUBLED[dictionary.code]?.split(' ').includes(key)) continue;
    inspection.take({ ...placeOf(tokens, at, at + 1, CERTAIN / 2), type: 'repeated', fixes: [first] });
  }
}
