/**
 * Obscene and insulting words that the lexicon may offer, since each is also written in earnest. The worst are flagged
 * there as never to be offered.
 */
import { wordsIn } from '../../common/patterns.ts';

/** Patterns for their starts. */
const STARTS = wordsIn(`
  anal$ anus arse(?:s|d)?$ ass(?:es)?$ bastard bimbo blowjob bollock boob(?:s|y|ies)?$ bugger butts?$ chinks?$ clitor
  cocks?$ cocksuck coons?$ crap(?:s|py|ped|ping)?$ cretin cripple cum(?:s|ming)?$ damn dick(?:s|heads?)?$ dildo douche
  dumbass dykes?$ ejaculat erotic fart(?:s|ed|ing)?$ fellat fornicat genital goddam gooks?$ harlot homos?$ hookers?$
  horny idiot imbecil incest jackass jerks?$ masturbat midget molest moron negro negress nipple nymphoman orgasm
  org(?:y|ies)$ p(?:a)?edophil penis pervert pimp(?:s|ed|ing)?$ piss poop porn pricks?$ prostitut puss(?:y|ies)$
  rap(?:e|es|ed|ing|ists?)$ rectum retarded scrot scumbag semen sodom spastic sperms?$ squaws?$ stupid testic tits?$
  tranny turds?$ vagina vulva`);
const COARSE = new RegExp(`^(?:${STARTS.join('|')})`);

/** Takes the key of a word, or of several. */
export function isCoarse(key: string): boolean {
  return key.split(/[ '-]/).some((word) => COARSE.test(word));
}
