import type { Losses } from '../settings/validate.ts';

/** Such as `ignore-dot`, or a misspelled `extend-exclude`. */
const MAY_EXCLUDE = /excl|skip|ignore-(?!vcs|global|parent|files|dot)|words|identifiers/;

/** Names the settings of another checker that are not obeyed. */
export function reportSkipped(source: string, keys: readonly string[], { warn, lose }: Losses): void {
  if (keys.length === 0) return;
  const names = [...new Set(keys)].map((key) => `"${key}"`);
  const [verb, pronoun] = names.length === 1 ? ['is', 'it'] : ['are', 'them'];
  const report = keys.some((key) => MAY_EXCLUDE.test(key)) ? lose : warn;
  report(`${source}: ${names.join(', ')} ${verb} skipped, because Spellsense does not support ${pronoun}.`);
}
