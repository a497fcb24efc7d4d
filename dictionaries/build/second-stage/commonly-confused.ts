/** The pairs that usage guides warn of, which are mixed up far more often than their spelling or sound would suggest. */
export const COMMONLY_CONFUSED: readonly (readonly string[])[] = `
  its it's, your you're, you your, their there they're, whose who's, theirs there's, to too, then than, a an, were where, were we're, of off, know no, knew new,
  lose loose, losing loosing, loses looses, affect effect, affects effects, affected effected, affecting effecting, accept except, accepted excepted,
  advice advise, device devise, breath breathe, choose chose, lead led, quiet quite, weather whether, principal principle, principals principles,
  complement compliment, complementary complimentary, discreet discrete, stationary stationery, desert dessert, later latter, passed past,
  personal personnel, precede proceed, preceding proceeding, peace piece, peak peek pique, brake break, bare bear, hear here, hole whole, right write,
  sight site cite, threw through, though through thought, thorough through, waist waste, weak week, which witch, wander wonder, wandering wondering,
  board bored, boarder border, boarders borders, capital capitol, coarse course, council counsel, elicit illicit, ensure insure, fair fare,
  formally formerly, forth fourth, moral morale, patience patients, plain plane, presence presents, rain reign rein, role roll, sole soul,
  aloud allowed, allusion illusion, altar alter, ascent assent, buy by, collage college, conscience conscious, costumer customer, defiantly definitely,
  dairy diary, eminent imminent, envelop envelope, form from, hoard horde, lessen lesson, manger manager, meat meet, pedal peddle, pore pour,
  seam seem, seams seems, sense since, sale sell, steal steel, suit suite, sweat sweet, trail trial, vain vein, wait weight, woman women,
  belief believe, proof prove, life live, safe save, loss lose, lost loss, extend extent, intend intent, sent send, built build, spend spent
`
  .trim()
  .split(/,\s+/)
  .map((group) => group.split(' '));

/** Short words whose last letter is easily left off or added, because the fingers run on to a commoner word. */
export const RUN_ON_PAIRS: readonly (readonly string[])[] =
  'the they, the then, an and, out our, it its, that than, them then, of or, it is, in on, is in, if of, not now, ever every, as has, his this, our your'
    .split(', ')
    .map((pair) => pair.split(' '));
