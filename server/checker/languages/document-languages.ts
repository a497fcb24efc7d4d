/** Which languages each span of a document may be in, by the settings and by what the document declares. */
import { type Task, waitFor } from '../../engine/common/task.ts';
import type { LanguageOption } from '../../engine/detect/assignment.ts';
import { LanguageSet } from '../../engine/detect/language-set.ts';
import type { LanguagesOf } from '../../engine/detect/passage-store.ts';
import type { Speller } from '../../engine/speller.ts';
import { inCaseOf } from '../../engine/text/casing.ts';
import type { Span } from '../../formats/format.ts';
import { languageOfPath, languageOfSpan } from '../../formats/messages/path-language.ts';
import type { Profile } from '../profile.ts';
import { type DictionaryFault, isFault } from './dictionaries.ts';
import { ENGLISH, type NamedLanguages, isEnglish, isNeverChecked, parseTag, usualTag } from './tags.ts';

/** For one version of a document. */
export interface LanguagePlan {
  /** Those that are in a language which is checked. */
  readonly spans: readonly Span[];
  readonly languagesOf?: LanguagesOf;
  readonly faults: readonly DictionaryFault[];
  readonly whyNotFixed?: string;
  /** Whether the document says that a span is in another language than English. */
  isDeclaredForeign(span: Span): boolean;
  /** Whether one of the other languages that the settings name has this word. */
  isWordElsewhere(word: string): boolean;
}

/** What some text may be in. */
interface Offer {
  /** Undefined if such text is left alone. */
  readonly languages: LanguageSet | undefined;
  readonly faults: readonly DictionaryFault[];
}

const NOTHING: Offer = { languages: undefined, faults: [] };

/** Serves the versions of one document, under one profile and speller. */
export class DocumentLanguages {
  private readonly ofPath: string | undefined;
  /** By the language that a span declares. */
  private readonly offers = new Map<string | undefined, Offer>();
  private checksEnglish: boolean;

  constructor(
    private readonly profile: Profile,
    readonly speller: Speller,
    readonly named: NamedLanguages,
    private readonly path: string | undefined,
  ) {
    this.ofPath = path === undefined ? undefined : languageOfPath(path);
    this.checksEnglish = named.english !== undefined;
  }

  *plan(all: readonly Span[]): Task<LanguagePlan> {
    const namesOthers = this.named.tags.some((tag) => tag !== ENGLISH);
    if (!namesOthers && !all.some(this.isDeclaredForeign))
      return { spans: all, faults: [], isDeclaredForeign: () => false, isWordElsewhere: () => false };
    const declared = all.map((span) => languageOfSpan(span, this.ofPath));
    // What no span declares comes first, since it decides whether English is checked.
    const tags = [...new Set(declared)].sort((a, b) => Number(b === undefined) - Number(a === undefined));
    for (const tag of tags) if (!this.offers.has(tag)) this.offers.set(tag, yield* waitFor(this.offerFor(tag)));
    const sets = all.map((span, at) => this.languagesOf(span, declared[at]));
    const kept = sets.filter((set) => set !== undefined);
    const lacking = this.offers.get(undefined)?.faults.map(({ tag }) => tag) ?? [];
    return {
      spans: all.filter((_, at) => sets[at]),
      languagesOf: (at) => kept[at],
      faults: tags.flatMap((tag) => (this.offers.get(tag) as Offer).faults),
      whyNotFixed: lacking.length > 0 ? `its words may be in another language (${lacking.join(', ')})` : undefined,
      isDeclaredForeign: this.isDeclaredForeign,
      isWordElsewhere: (word) => this.isWordElsewhere(word),
    };
  }

  private readonly isDeclaredForeign = (span: Span): boolean =>
    !isEnglish(languageOfSpan(span, this.ofPath) ?? ENGLISH);

  private languagesOf({ kind }: Span, declared: string | undefined): LanguageSet | undefined {
    const { englishOnly } = this.speller;
    if (declared !== undefined && isEnglish(declared)) return englishOnly;
    // A name has no sentence to tell its language by.
    if (kind === 'identifier') return this.checksEnglish ? englishOnly : undefined;
    return this.offers.get(declared)?.languages;
  }

  private isWordElsewhere(text: string): boolean {
    const { english } = this.speller;
    const word = english.wordOf(inCaseOf('A', text));
    const options = this.offers.get(undefined)?.languages?.options ?? [];
    return options.some(({ language }) => language && language !== english && language.claimOn(word) > 0);
  }

  /** English is always among them, so that an untranslated sentence is not taken for a row of typos. */
  private async offerFor(declared: string | undefined): Promise<Offer> {
    if (declared !== undefined && (isEnglish(declared) || isNeverChecked(declared))) return NOTHING;
    const { english, englishOnly } = this.speller;
    const tags = declared === undefined ? this.named.tags : [this.namedFormOf(declared)];
    const options: LanguageOption[] = [];
    const faults: DictionaryFault[] = [];
    for (const tag of tags.filter((name) => !isNeverChecked(name))) {
      const opened = tag === ENGLISH ? undefined : await this.profile.dictionaries.open(tag, this.path);
      if (opened && isFault(opened)) faults.push({ ...opened, isAskedFor: this.profile.languages.tags.includes(tag) });
      else
        options.push({
          language: opened ? this.speller.languageFrom(opened) : english,
          isNamed: true,
          isChecked: true,
        });
    }
    const lacksAll = options.length === 0;
    if (lacksAll && declared !== undefined) return { languages: undefined, faults };
    // A slip in the setting must not turn all checking off.
    this.checksEnglish ||= lacksAll;
    if (faults.length > 0 || lacksAll) options.push({ language: undefined, isNamed: true, isChecked: false });
    if (!tags.includes(ENGLISH)) options.push({ language: english, isNamed: false, isChecked: this.checksEnglish });
    return { languages: options.length === 1 ? englishOnly : new LanguageSet(english, options), faults };
  }

  /** A page that says `de` is in `de-CH`, if that is what the settings name. */
  private namedFormOf(declared: string): string {
    const { code, region } = parseTag(declared);
    const named = region === undefined ? this.named.tags.find((tag) => parseTag(tag).code === code) : undefined;
    return named ?? usualTag(declared);
  }
}
