import { checkOnce } from '../checker.ts';
import type { Warn } from '../errors.ts';
import type { Profile } from '../profile.ts';
import type { Context } from '../words/word-queries.ts';
import { faultMessages } from './dictionaries.ts';
import { ENGLISH } from './tags.ts';

/** The fixes for one word in its context. Undefined if it is for English to answer. */
export async function fixesOutsideEnglish(
  profile: Profile,
  word: string,
  { before, after }: Context,
  warn: Warn,
): Promise<string[] | undefined> {
  const { tags, english } = profile.languages;
  if (tags.join() === ENGLISH) return undefined;
  const place = { path: undefined, languageId: 'plaintext' };
  const { problems, spans, dictionaryFaults } = await checkOnce(place, before + word + after, profile);
  faultMessages(dictionaryFaults).forEach(warn);
  const problem = problems.find(({ start, end }) => start < before.length + word.length && end > before.length);
  const isInEnglish = problem?.isInEnglish ?? spans.some(({ text }) => text.includes(word));
  if (isInEnglish && english !== undefined) return undefined;
  const fixes = problem?.fixes().map(({ text }) => text) ?? [];
  if (fixes.length === 0) warn(problem ? `No word is near “${word}”.` : `“${word}” would not be flagged.`);
  return fixes;
}
