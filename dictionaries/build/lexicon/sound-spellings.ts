/**
 * Misspellings by writers who know only how a word sounds. The corpus is by fluent writers, and has too few of them to
 * teach the error model.
 */
import { phrasesIn } from '../../../server/engine/common/patterns.ts';
import type { Misspelling } from './misspellings.ts';

/** Ways to write one sound. Each may be put for each other, and `$` is the end of the word. */
const SAME_SOUND = phrasesIn(`
  ph f, ck k c, cs x ks, qu kw, ce se, ci si, cy sy, sc s, ge je, dge ge, ch tch, tion sion cion, cial tial, cious tious,
  wh w, wr r, kn n, gn n, mb$ m$, mn$ m$, ght t, rh r, se$ ze$, ance$ ence$, ant$ ent$, able$ ible$, ite ate, ary$ ery$ ory$,
  er$ or$ ar$, le$ el$ al$, ous$ us$, ful$ full$, ly$ ley$, ies$ ys$, ied$ yed$, ee ea ie ei, ai ay, oa ow o, ou ow, oo u,
  ur er ir, au aw o, ew ue, y i, oi oy`).map((group) => group.split(' '));

/** For each way of going wrong. From 4 to 16 made little difference to how often the first fix is right. */
const WORDS_PER_CHANGE = 8;
const SHORTEST_WORD = 5;

/** `words` come in no useful order, so each change takes some from all through them. */
export function soundSpellings(usualWords: ReadonlySet<string>): Misspelling[] {
  const words = [...usualWords].filter((word) => word.length >= SHORTEST_WORD && !word.includes("'")).sort();
  const changes = SAME_SOUND.flatMap((group) => group.flatMap((from) => group.map((to) => [from, to])));
  return changes
    .filter(([from, to]) => from !== to)
    .flatMap(([from, to]) => {
      const pattern = new RegExp(from);
      const pairs = words
        .filter((word) => pattern.test(word))
        .map((intended) => ({ typed: intended.replace(pattern, to.replace('$', '')), intended }))
        .filter(({ typed }) => !usualWords.has(typed));
      const step = Math.ceil(pairs.length / WORDS_PER_CHANGE);
      return pairs.filter((_, at) => at % step === 0);
    });
}
