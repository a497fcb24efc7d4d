import QuickLRU from 'quick-lru';
import type { English } from '../english/english.ts';
import { type Passage, readPassage } from '../lookup/passage.ts';
import type { Script } from '../text/scripts.ts';
import type { SpanText } from '../text/span.ts';
import { type Analysis, analyse } from './analysis.ts';
import { Assignment, type LanguageOption } from './assignment.ts';
import { type Detection, LanguageDetector } from './language-detection.ts';

/** All that is known of a passage apart from its document. */
export interface KnownPassage {
  readonly passage: Passage;
  readonly languages: LanguageSet;
  /** Null where there is nothing to detect. */
  detection: Detection | null | undefined;
  /** Those of the likely languages that it may be given to. */
  choices: readonly LanguageOption[] | undefined;
  /** For the language that it was last given to. */
  analysis: Analysis | undefined;
}

/** Files repeat each other's names, headers and messages, which are this short. So many take a few megabytes. */
const CACHE = { passages: 4000, characters: 500 };

/** The languages that some text may be in. It serves any number of documents. */
export class LanguageSet {
  private readonly detector: LanguageDetector;
  private readonly scripts: readonly Script[];
  private readonly inFirst: Assignment;
  private readonly latest = new QuickLRU<string, KnownPassage>({ maxSize: CACHE.passages });

  /** `options` include English, and come in the order of preference. */
  constructor(
    private readonly english: English,
    readonly options: readonly LanguageOption[],
  ) {
    this.detector = new LanguageDetector(english.model.lexicon, english, options);
    this.scripts = options.flatMap(({ language }) => language?.script ?? []);
    this.inFirst = new Assignment(english, options[0], true);
  }

  get isMixed(): boolean {
    return this.options.length > 1;
  }

  read(span: SpanText): KnownPassage {
    const earlier = this.latest.get(span.text);
    if (earlier?.passage.kind === span.kind) return earlier;
    const passage = readPassage(span, this.english.wordOf, this.scripts);
    const known = { passage, languages: this, detection: undefined, choices: undefined, analysis: undefined };
    if (span.text.length <= CACHE.characters) this.latest.set(span.text, known);
    return known;
  }

  detectionOf(known: KnownPassage): Detection | null {
    if (known.detection === undefined) known.detection = this.detector.detect(known.passage) ?? null;
    return known.detection;
  }

  /** `choice` takes the place of the likeliest language. */
  analyse(known: KnownPassage, choice?: LanguageOption): Analysis {
    const detection = this.detectionOf(known);
    if (!detection) return analyse(known.passage, this.inFirst);
    const { likely } = detection;
    const main = choice ?? likely[0];
    const byToken = detection.byToken?.map((option) => (option === likely[0] ? main : option));
    const isCertain = !this.isMixed || (likely.length === 1 && !byToken);
    return analyse(known.passage, new Assignment(this.english, main, isCertain, byToken));
  }
}
