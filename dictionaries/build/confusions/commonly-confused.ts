import { phrasesIn } from '../../../server/engine/common/patterns.ts';

const groupsIn = (table: string): string[][] => phrasesIn(table).map((group) => group.split(' '));

/** The groups that every usage guide warns of. They are mixed up far more often than other words that are as alike. */
export const COMMONLY_CONFUSED = groupsIn(`
  its it's, your you're, their there they're, whose who's, theirs there's, to too, then than, were where,
  were we're, of off, lose loose, losing loosing, loses looses, affect effect, affects effects, affected effected,
  affecting effecting, accept except, expect except, advice advise, device devise, breath breathe, choose chose, lead led,
  quiet quite, weather whether, principal principle, principals principles, complement compliment,
  complementary complimentary, discreet discrete, stationary stationery, desert dessert, later latter, passed past,
  personal personnel, precede proceed, preceding proceeding, peace piece, peak peek pique, brake break, bare bear,
  sight site cite, though through thought, thorough through, council counsel, elicit illicit, ensure insure,
  formally formerly, forth fourth, rein reign, eminent imminent, envelop envelope`);

/** Said alike when unstressed, as in "should have", which no list of pronunciations shows. Typed first. */
export const ALIKE_WHEN_UNSTRESSED = groupsIn('of have, are our, an and');
