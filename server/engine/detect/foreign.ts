/** Finds the stretches of a passage that are in another language. */
import type { Passage } from '../lookup/passage.ts';
import type { Speller } from '../speller.ts';
import { hasAccent } from '../text/keys.ts';
import { Mark } from '../text/tokenizer.ts';
import type { Word } from '../lookup/words.ts';

/** The commonest words of the main languages written in the Latin alphabet, as keys. Some are English too. */
const FOREIGN_WORDS = new Set(
  `
  der die das und ist nicht ein eine einen einer dem den des mit von zu zum zur auf fur im sich auch dass wir ich sie werden wird sind nach bei aus oder aber wenn wie noch nur haben kann diese bitte
  le la les un une du de et est en que qui dans pour pas sur avec ce cette nous vous je il elle sont au aux ne se mais ou par c'est j'ai qu'il tres votre notre
  el los las una del y es por con para su al lo como mas pero sus este esta muy ya son hay todo tiene puede cuando donde gracias
  di che non per della sono gli nel alla questo anche piu ma si ha ho dei delle sul
  da dos das em um uma nao com na os ao foi sao voce isso pelo seu sua
  het een van op te dat zijn niet voor ik je aan ook als bij naar wordt maar deze
  och att det som pa av med inte har jag ett till og ikke er til af jeg vi fra
  nie sie jest ze jak od po tak czy dla oraz przez ale jako pro jsou nebo byl
  ja ei se etta oli han kun mutta ovat tama az egy hogy nem meg csak vagy
  bir ve bu icin ile cok daha olarak si cu din care sa pe nu este sunt
  yang dan ini itu dengan untuk tidak dari akan ada saya ang ng mga kwa wa ni katika cua va khong nhung duoc
  ut sed cum quod sunt ipsum dolor amet qui enim`
    .trim()
    .split(/\s+/),
);

// Rough log likelihood ratios, foreign to English. Set so that three foreign words outvote a change of language, and two typos do not.
const VOTE = {
  foreignWord: 2.5,
  eitherWord: 0.3,
  unknown: 1.5,
  accented: 1,
  rareEnglish: -0.3,
  english: -1.5,
  commonEnglish: -3,
};
/** The cost of changing language inside a sentence, and at its edge. */
const SWITCH = { inside: 2.5, edge: 0.5 };
/** Misspelled English has unknown words too, but hardly any foreign ones. */
const LEAST_FOREIGN_SHARE = 0.08;
const SHORTEST_STRETCH = 3;

function vote(speller: Speller, word: Word): number {
  const frequency = word.isListed ? speller.model.lexicon.logFrequency(word.entry) : -Infinity;
  if (FOREIGN_WORDS.has(word.key)) return frequency > -10.5 ? VOTE.eitherWord : VOTE.foreignWord;
  if (!word.isListed)
    return (word.casing === 'lower' ? VOTE.unknown : VOTE.unknown / 3) + (hasAccent(word.text) ? VOTE.accented : 0);
  if (word.key.length < 3) return word.key.length === 2 && frequency > -7 ? VOTE.english : 0;
  return frequency > -7 ? VOTE.commonEnglish : frequency > -11.5 ? VOTE.english : VOTE.rareEnglish;
}

/** Whether a passage has a word that is common in English alone. A heading seldom has. */
export function showsEnglish(speller: Speller, { words }: Passage): boolean {
  return words.some((word) => word !== undefined && vote(speller, word) === VOTE.commonEnglish);
}

/** The Viterbi path through two states, English and foreign: true at each foreign token. */
function likeliestLanguages(speller: Speller, { words, ids }: Passage): boolean[] {
  const switchedToEnglish: boolean[] = [];
  const switchedToForeign: boolean[] = [];
  let english = 0;
  let foreign = -SWITCH.edge;
  words.forEach((word, at) => {
    const cost = ids[at] === Mark.boundary || ids[at] === Mark.quote ? SWITCH.edge : SWITCH.inside;
    switchedToEnglish.push(foreign - cost > english);
    switchedToForeign.push(english - cost > foreign);
    [english, foreign] = [
      Math.max(english, foreign - cost),
      Math.max(foreign, english - cost) + (word ? vote(speller, word) : 0),
    ];
  });
  const path = new Array<boolean>(words.length);
  for (let at = words.length - 1, isForeign = foreign - SWITCH.edge > english; at >= 0; at--) {
    path[at] = isForeign;
    isForeign = isForeign ? !switchedToForeign[at] : switchedToEnglish[at];
  }
  return path;
}

export function foreignTokens(speller: Speller, passage: Passage): boolean[] {
  const path = likeliestLanguages(speller, passage);
  for (let start = path.indexOf(true); start >= 0;) {
    const next = path.indexOf(false, start);
    const end = next < 0 ? path.length : next;
    const words = passage.words.slice(start, end).filter((word) => word !== undefined);
    const signs = words.filter(
      (word) => (FOREIGN_WORDS.has(word.key) && vote(speller, word) === VOTE.foreignWord) || hasAccent(word.text),
    ).length;
    if (words.length < SHORTEST_STRETCH || signs < LEAST_FOREIGN_SHARE * words.length) path.fill(false, start, end);
    start = path.indexOf(true, end);
  }
  return path;
}
