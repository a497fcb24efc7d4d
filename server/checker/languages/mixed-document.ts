/** Shares a document's spans out between English and its other languages. It is loaded only for such a document. */
import { type Task, orElse, waitFor } from '../../engine/common/task.ts';
import type { Mistake } from '../../engine/finding.ts';
import type { Contender } from '../../engine/languages/detection.ts';
import { DocumentSorter, type Sorted } from '../../engine/languages/document-sorter.ts';
import { English, languageWithoutDictionary } from '../../engine/languages/english.ts';
import { LanguageSpeller } from '../../engine/languages/language-speller.ts';
import type { Language } from '../../engine/languages/language.ts';
import { DocumentUsage, LanguageMistake } from '../../engine/languages/mistake.ts';
import { Verdicts } from '../../engine/languages/verdicts.ts';
import type { Span } from '../../formats/format.ts';
import type { Profile } from '../profile.ts';
import { type DictionaryFault, isFault } from './dictionaries.ts';
import type { Division, DocumentSurroundings, Ruling } from './division.ts';
import { ENGLISH, type NamedLanguages, isEnglish, isNeverChecked, parseTag, usualTag } from './tags.ts';

/** Searches for fixes are shared by all the documents under one profile. */
const SPELLERS = new WeakMap<Profile, Map<Language, LanguageSpeller>>();

function spellerOf(profile: Profile, language: Language): LanguageSpeller {
  const spellers = SPELLERS.get(profile) ?? new Map<Language, LanguageSpeller>();
  const speller = spellers.get(language) ?? new LanguageSpeller(language, profile.words, profile.settings.keyboard);
  SPELLERS.set(profile, spellers.set(language, speller));
  return speller;
}

/** The languages that some text may be in. */
interface Field {
  /** Empty if such text is left alone. */
  readonly contenders: readonly Contender[];
  readonly faults: readonly DictionaryFault[];
  /** Whether none of the languages that were asked for can be checked. */
  readonly hasOnlyEnglish?: boolean;
}

function withText(span: Span, text: string): Span {
  return {
    kind: span.kind,
    start: span.start,
    language: span.language,
    text,
    sourceRange: (range) => span.sourceRange(range),
    sourceFix: (range, fix) => span.sourceFix(range, fix),
    sourceChange: (change, within) => span.sourceChange(change, within),
    isSetApart: (word) => span.isSetApart(word),
    isSafeToRespell: () => false,
  };
}

/** Serves the versions of one document, under one profile. */
export class MixedDocument {
  private readonly sorter = new DocumentSorter();
  /** By the language that a span declares. */
  private readonly fields = new Map<string | undefined, Field>();
  private readonly english: English;

  constructor(
    readonly profile: Profile,
    readonly named: NamedLanguages,
    private readonly path: string | undefined,
  ) {
    this.english = new English(profile.speller, false);
  }

  *divide(
    spans: readonly Span[],
    languageOf: (span: Span) => string | undefined,
    surroundings: DocumentSurroundings,
  ): Task<Division> {
    const declared = spans.map(languageOf);
    const faults: DictionaryFault[] = [];
    for (const tag of new Set(declared)) {
      if (!this.fields.has(tag)) this.fields.set(tag, yield* waitFor(this.fieldFor(tag)));
      faults.push(...(this.fields.get(tag) as Field).faults);
    }
    const namesOthers = this.named.tags.some((tag) => tag !== ENGLISH);
    const isGivenEnglish = declared.map((tag) => (tag === undefined ? !namesOthers : isEnglish(tag)));
    const passages = yield* this.sorter.sort(
      spans.map(({ kind, text }, at) => ({
        text: kind === 'identifier' || isGivenEnglish[at] ? '' : text,
        contenders: (this.fields.get(declared[at]) as Field).contenders,
      })),
    );

    const plain = new Set<Span>();
    const english = spans.flatMap((span, at) => {
      const part = isGivenEnglish[at] ? span : this.englishOf(span, passages[at]);
      if (part && (isGivenEnglish[at] || (passages[at].isPlain && declared[at] === undefined))) plain.add(part);
      return part ?? [];
    });
    const rulingOn = (span: Span, finding: Mistake): Ruling => {
      if (finding.code !== 'non-word') return 'held';
      // A name has no sentence to tell its language by.
      if (this.isWordElsewhere(finding.text)) return span.kind === 'identifier' ? 'foreign' : 'held';
      return plain.has(span) ? 'fixable' : 'held';
    };
    const lacking = this.fields.get(undefined)?.faults.map(({ tag }) => tag) ?? [];
    const whyNotFixed = lacking.length > 0 ? `its words may be in another language (${lacking.join(', ')})` : undefined;
    const mistakes = yield* this.mistakesIn(spans, passages, surroundings);
    return { english, mistakes, faults, whyNotFixed, rulingOn };
  }

  /** Whether one of the other languages that the settings name has this word. */
  private isWordElsewhere(word: string): boolean {
    const knows = ({ language }: LanguageSpeller): boolean => language.knows(language.capitalised(word));
    const { contenders = [] } = this.fields.get(undefined) ?? {};
    return contenders.some((contender) => contender instanceof LanguageSpeller && knows(contender));
  }

  /** Where none of the named languages can be checked, a slip in the setting must not turn all checking off. */
  private checksEnglish(): boolean {
    return this.named.english !== undefined || this.fields.get(undefined)?.hasOnlyEnglish === true;
  }

  private englishOf(span: Span, passage: Sorted): Span | undefined {
    const text = span.kind === 'identifier' ? span.text : passage.english;
    if (text === undefined || !this.checksEnglish()) return undefined;
    return text === span.text ? span : withText(span, text);
  }

  private *mistakesIn(
    spans: readonly Span[],
    passages: readonly Sorted[],
    surroundings: DocumentSurroundings,
  ): Task<Division['mistakes']> {
    const flagsNames = this.profile.settings.names === 'strict';
    const verdicts = new Verdicts(passages, { ...surroundings, english: this.english, flagsNames });
    const usage = new DocumentUsage(passages);
    const mistakes: Division['mistakes'][number][] = [];
    for (const [at, passage] of passages.entries()) {
      const span = spans[at];
      for (const suspect of passage.suspects) {
        if (!(yield* orElse(verdicts.isMistake(suspect, passage), true))) continue;
        const written = span.text.slice(suspect.start, suspect.end);
        mistakes.push({ span, mistake: new LanguageMistake(suspect, passage, usage, written) });
      }
    }
    return mistakes;
  }

  /** English always contends, so that an untranslated sentence is not taken for a row of typos. */
  private async fieldFor(declared: string | undefined): Promise<Field> {
    if (declared !== undefined && (isEnglish(declared) || isNeverChecked(declared)))
      return { contenders: [], faults: [] };
    const tags = declared === undefined ? this.named.tags : [this.namedFormOf(declared)];
    const contenders: Contender[] = [];
    const faults: DictionaryFault[] = [];
    for (const tag of tags.filter((name) => !isNeverChecked(name))) {
      const opened = tag === ENGLISH ? undefined : await this.profile.dictionaries.open(tag, this.path);
      if (opened === undefined) contenders.push(new English(this.profile.speller, true));
      else if (isFault(opened)) faults.push({ ...opened, isAskedFor: this.profile.languages.tags.includes(tag) });
      else contenders.push(spellerOf(this.profile, opened));
    }
    const hasOnlyEnglish = contenders.length === 0;
    if (hasOnlyEnglish && declared !== undefined) return { contenders, faults };
    if (faults.length > 0 || hasOnlyEnglish) contenders.push(languageWithoutDictionary(this.english));
    return { contenders: tags.includes(ENGLISH) ? contenders : [...contenders, this.english], faults, hasOnlyEnglish };
  }

  /** A page that says `de` is in `de-CH`, if that is what the settings name. */
  private namedFormOf(declared: string): string {
    const { code, region } = parseTag(declared);
    const named = region === undefined ? this.named.tags.find((tag) => parseTag(tag).code === code) : undefined;
    return named ?? usualTag(declared);
  }
}
