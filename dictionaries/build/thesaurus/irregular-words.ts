/** The irregular forms in full, since WordNet does not tell a past from a participle, nor list "cut" as either. */
import { phrasesIn, wordsIn } from '../../../server/engine/common/patterns.ts';

const tableOf = (text: string): ReadonlyMap<string, readonly string[]> =>
  new Map(
    phrasesIn(text)
      .map(wordsIn)
      .map(([word, first = word, second = first]) => [word, [first, second]]),
  );

/** The past and the past participle. One that is left out is the same as the word before it. */
export const IRREGULAR_VERBS = tableOf(`
  arise arose arisen, awake awoke awoken, bear bore borne, beat beat beaten, become became become,
  beget begot begotten, begin began begun, bend bent, bet, bid, bind bound, bite bit bitten, bleed bled,
  blow blew blown, break broke broken, breed bred, bring brought, build built, burst, buy bought, cast, catch caught,
  choose chose chosen, cling clung, come came come, cost, creep crept, cut, deal dealt, dig dug, do did done,
  draw drew drawn, drink drank drunk, drive drove driven, dwell dwelt, eat ate eaten, fall fell fallen, feed fed,
  feel felt, fight fought, find found, flee fled, fling flung, fly flew flown, forbid forbade forbidden,
  forget forgot forgotten, forsake forsook forsaken, freeze froze frozen, get got, give gave given, go went gone,
  grind ground, grow grew grown, hang hung, have had, hear heard, hew hewed hewn, hide hid hidden, hit, hold held,
  hurt, keep kept, kneel knelt, know knew known, lay laid, lead led, leave left, lend lent, let,
  light lit, lose lost, make made, mean meant, meet met, mow mowed mown, pay paid, put, quit, read, rend rent, rid,
  ride rode ridden, ring rang rung, rise rose risen, run ran run, say said, see saw seen, seek sought, sell sold,
  send sent, set, sew sewed sewn, shake shook shaken, shed, shine shone, shoe shod, shoot shot, show showed shown,
  shrink shrank shrunk, shut, sing sang sung, sink sank sunk, sit sat, slay slew slain, sleep slept, slide slid,
  sling slung, slink slunk, slit, smite smote smitten, sow sowed sown, speak spoke spoken, speed sped, spend spent,
  spin spun, spit spat, split, spread, spring sprang sprung, stand stood, steal stole stolen, stick stuck,
  sting stung, stink stank stunk, strew strewed strewn, stride strode stridden, strike struck, string strung,
  strive strove striven, swear swore sworn, sweep swept, swell swelled swollen, swim swam swum, swing swung,
  take took taken, teach taught, tear tore torn, tell told, think thought, throw threw thrown, thrust,
  tread trod trodden, wake woke woken, wear wore worn, weave wove woven, weep wept, win won, wind wound, wring wrung,
  write wrote written`);

/** What may stand before an irregular verb and leave it so. */
export const VERB_PREFIXES: ReadonlySet<string> = new Set(
  wordsIn(`
    back be breast broad brow counter cross for fore gain ghost in inter mis misunder off out over par pre proof re
    spell sub tele type un under up way with`),
);
/** Regular, though they look like a prefix and an irregular verb. */
export const REGULAR_VERBS: ReadonlySet<string> = new Set(wordsIn('behave relay'));
/** Their pasts depend on the sense, as with "lay" and "lied", so none is given. */
export const TWO_PASTS: ReadonlySet<string> = new Set(wordsIn('lie overlie underlie'));

/** The comparative and the superlative. */
export const IRREGULAR_DEGREES = tableOf(`
  good better best, well better best, bad worse worst, badly worse worst, ill worse worst, far farther farthest`);

export const IRREGULAR_PLURALS = tableOf(`
  person people, die dice, sheep, deer, fish, aircraft, spacecraft, offspring, series, species, means, corps, chassis`);
