import type { LanguageOffer } from '../../../shared/protocol.ts';
import { ENGLISH_DIALECTS } from '../../../shared/settings.ts';
import { languageName } from '../../engine/common/language-name.ts';
import type { Profile } from '../profile.ts';
import { isEnglish, isNeverChecked, parseTag, usualTag } from './tags.ts';

export interface LanguageChoice {
  readonly tag: string;
  readonly name: string;
  /** Of its dictionary. English needs none. */
  readonly path?: string;
}

function rankOf(tag: string): string {
  const { code, region } = parseTag(tag);
  const isMain = region === undefined || region === new Intl.Locale(code).maximize().region;
  return `${code} ${Number(tag !== code)} ${Number(!isMain)} ${tag}`;
}

/** A language comes before its regions, and its main region before the others. */
const inOrder = (a: { tag: string }, b: { tag: string }): number => (rankOf(a.tag) < rankOf(b.tag) ? -1 : 1);

/** The languages that can be checked near a document. Of two dictionaries for one, the first is used. */
export async function languagesOnOffer(profile: Profile, path: string | undefined): Promise<LanguageChoice[]> {
  const found = await profile.dictionaries.list(path);
  const usable = found.filter(({ tag }) => !isEnglish(tag) && !isNeverChecked(tag));
  const distinct = usable.filter(({ tag }, at) => usable.findIndex((other) => other.tag === tag) === at);
  distinct.sort(inOrder);
  const all = [...ENGLISH_DIALECTS.map((tag) => ({ tag })), ...distinct];
  return all.map((choice) => ({ ...choice, name: languageName(choice.tag) }));
}

export async function offerOfLanguages(profile: Profile, path: string | undefined): Promise<LanguageOffer> {
  const choices = await languagesOnOffer(profile, path);
  const chosen = [profile.settings.language].flat().flatMap((name) => name.split(',').map(usualTag));
  // "de" is served by a dictionary for "de-DE", and is offered as the user wrote it.
  const isServed = (tag: string): boolean => choices.some((choice) => parseTag(choice.tag).code === tag);
  const general = chosen.filter((tag) => isServed(tag) && !choices.some((choice) => choice.tag === tag));
  const others = [
    ...choices.filter(({ tag }) => !isEnglish(tag)),
    ...general.map((tag) => ({ tag, name: languageName(tag) })),
  ];
  return {
    choices: [...choices.filter(({ tag }) => isEnglish(tag)), ...others.sort(inOrder)],
    chosen,
    decidedBy: profile.languagesDecidedBy,
  };
}
