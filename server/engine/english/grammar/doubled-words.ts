import { wordsIn } from '../../common/patterns.ts';

/** Doubled on purpose, for grammar or for effect. */
export const DOUBLED_ON_PURPOSE: ReadonlySet<string> = new Set(
  wordsIn(`
  had very really so no yes yeah many much far long big bye ha blah yada ho la na oh hey well now please never
  ever knock hush chop tut boo choo night there her fifty twenty bla nudge wink etc`),
);

/** Doubled when a clause ends in the word that the next one starts with: "log in in time", "what it is is". */
export const SOMETIMES_DOUBLED: ReadonlySet<string> = new Set(
  wordsIn('in on is was do it you out up off by over this that can will one'),
);

export const OPENS_RELATIVE: ReadonlySet<string> = new Set(
  wordsIn('what whatever who whoever where how all thing things'),
);

/** The verbs that are whole with "in" or "on", in any form. */
const WITH_PARTICLE =
  /^(?:check|log|sign|fill|hand|plug|opt|turn|switch|carr|mov|com|cam|giv|gav|zoom|dial|clock)(?:e|y|s|es|ies|ied|g?ed|g?ing)? (?:in|on)$/;

export const takesParticle = (verb: string, particle: string): boolean => WITH_PARTICLE.test(`${verb} ${particle}`);
