import { checkOnce } from '../checker.ts';
import type { Warn } from '../errors.ts';
import type { SourceFix } from '../problem.ts';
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
): Promise<readonly Pick<SourceFix, 'text' | 'confidence'>[] | undefined> {
  const { tags, english } = profile.languages;
  if (tags.join() === ENGLISH) return undefined;
  const place = { path: undefined, languageId: 'plaintext' };
  const { problems, spans, dictionaryFaults } = await checkOnce(place, before + word + after, profile);
  faultMessages(dictionaryFaults).forEach(warn);
  const problem = problems.find(({ start, end }) => start < before.length + word.length && end > before.length);
  const isEnglish = problem ? problem.language === profile.speller.english : spans.length > 0;
  if (isEnglish && english !== undefined) return undefined;
  const fixes = problem?.fixes() ?? [];
  if (fixes.length === 0) warn(problem ? `No word is near “${word}”.` : `“${word}” would not be flagged.`);
  return fixes;
}
