/**
 * Learners give irregular words the regular endings: "bringed", "gooses".
 * No edit distance leads from those to the right form.
 */
import { phrasesIn, wordsIn } from '../../common/patterns.ts';
import { pluralOf } from './inflections.ts';

const VERBS = `
  arise arose arisen, bear bore borne, beat beat beaten, become became, begin began begun, bend bent, bind bound,
  bite bit bitten, bleed bled, blow blew blown, break broke broken, breed bred, bring brought, build built,
  buy bought, catch caught, choose chose chosen, come came, creep crept, cut cut, deal dealt, dig dug,
  draw drew drawn, drink drank drunk, drive drove driven, eat ate eaten, fall fell fallen, feed fed, feel felt,
  fight fought, find found, flee fled, fly flew flown, forbid forbade forbidden, forget forgot forgotten,
  forgive forgave forgiven, freeze froze frozen, get got, give gave given, go went gone, grow grew grown, hear heard,
  hide hid hidden, hit hit, hold held, hurt hurt, keep kept, know knew known, lay laid, lead led, lend lent,
  lose lost, make made, mean meant, meet met, pay paid, put put, read read, ride rode ridden, rise rose risen,
  run ran, say said, seek sought, sell sold, send sent, set set, shake shook shaken, shoot shot, shrink shrank shrunk,
  shut shut, sing sang sung, sink sank sunk, sit sat, sleep slept, slide slid, speak spoke spoken, spend spent,
  spin spun, split split, spread spread, stand stood, steal stole stolen, stick stuck, sting stung, strike struck,
  swear swore sworn, sweep swept, swim swam swum, swing swung, take took taken, teach taught, tear tore torn,
  tell told, think thought, throw threw thrown, wear wore worn, weep wept, win won, write wrote written`;
const NOUNS = `
  child children, man men, woman women, foot feet, tooth teeth, mouse mice, goose geese, sheep sheep, life lives,
  wife wives, knife knives, wolf wolves, half halves, shelf shelves, thief thieves, criterion criteria,
  phenomenon phenomena`;

const PREFIX = /^(?:mis|over|under|re|with|up|out|fore|grand)/;

const groupsOf = (table: string): string[][] => phrasesIn(table).map(wordsIn);

let forms: Map<string, string[]> | undefined;

function buildForms(): Map<string, string[]> {
  const regularPasts = (verb: string): string[] => [`${verb.replace(/e$/, '')}ed`, `${verb}${verb.slice(-1)}ed`];
  const table = new Map<string, string[]>();
  for (const [verb, ...pasts] of groupsOf(VERBS)) {
    for (const wrong of [verb, pasts[0]].flatMap(regularPasts)) table.set(wrong, pasts);
  }
  for (const [noun, plural] of groupsOf(NOUNS)) {
    for (const wrong of [noun, plural].map(pluralOf)) table.set(wrong, [plural]);
  }
  return table;
}

/** The right forms of a word that was inflected by rule, also after a prefix: "outgrowed" gives "outgrew". */
export function irregularForms(key: string): string[] {
  forms ??= buildForms();
  const prefix = PREFIX.exec(key)?.[0] ?? '';
  return forms.get(key) ?? forms.get(key.slice(prefix.length))?.map((form) => prefix + form) ?? [];
}
