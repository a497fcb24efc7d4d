/** A finding that its own words show, in any language. */
import { sigmoid } from './common/maths.ts';
import { type Task, finish } from './common/task.ts';
import type { ContextSlip, FixedMistake, Suspect } from './detect/suspect.ts';
import { DOUBT } from './english/fixes/confidence.ts';
import { withoutAnyPossessive } from './english/grammar/clitics.ts';
import type { Finding, FindingCode, Fix } from './finding.ts';
import type { Language, Sighting } from './language.ts';
import { DISMISSAL_REACH, phraseAround } from './lookup/user-words.ts';
import type { Word } from './lookup/words.ts';

type WordSuspect = Exclude<Suspect, ContextSlip>;

const CODES: Readonly<Record<WordSuspect['type'], FindingCode>> = {
  unknown: 'non-word',
  unlisted: 'non-word',
  misread: 'non-word',
  spacing: 'non-word',
  capital: 'non-word',
  dialect: 'non-word',
  'in-name': 'non-word',
  split: 'real-word',
  repeated: 'repeated-word',
  forbidden: 'forbidden-word',
};

export class WordFinding implements Finding {
  readonly start: number;
  readonly end: number;
  readonly code: FindingCode;
  private found: Fix[] | undefined;

  constructor(
    private readonly language: Language,
    private readonly sighting: Sighting<WordSuspect>,
    private readonly odds: number,
  ) {
    this.start = sighting.suspect.start;
    this.end = sighting.suspect.end;
    const { suspect } = sighting;
    this.code = suspect.type === 'misread' && suspect.isWord ? 'real-word' : CODES[suspect.type];
  }

  get text(): string {
    return this.sighting.passage.text.slice(this.start, this.end).replace(/\s+/g, ' ');
  }

  /** The word itself, or for a word that is known, its phrase. */
  get acceptance(): string | undefined {
    if (this.code === 'forbidden-word') return undefined;
    return this.code === 'non-word' ? withoutAnyPossessive(this.text) : this.phrase(1);
  }

  get reason(): string | undefined {
    const { suspect } = this.sighting;
    return suspect.type === 'forbidden' ? suspect.reason : undefined;
  }

  get dismissal(): string | undefined {
    const isOfKnownWords = this.code === 'real-word' || this.code === 'repeated-word';
    return isOfKnownWords ? this.phrase(DISMISSAL_REACH) : undefined;
  }

  get message(): string {
    const { suspect, passage } = this.sighting;
    const typed = `“${this.text}”`;
    const best = (): string => `“${this.fixes()[0].text}”`;
    switch (suspect.type) {
      case 'in-name':
      case 'unknown':
        return `${typed} is not a known word.`;
      case 'unlisted':
        return `${typed} is not a known word in ${this.language.name}.`;
      case 'misread':
        return `${typed} may be a misreading of ${best().replace(/-\s+/, '')}.`;
      case 'spacing':
        return `${typed} has a space in the wrong place.`;
      case 'capital':
        return `${typed} is written ${best()}.`;
      case 'dialect':
        return `${typed} is spelled ${best()} in ${this.language.name}.`;
      case 'split':
        return `${typed} is probably one word here: ${best()}.`;
      case 'repeated':
        return `“${(passage.words[suspect.first] as Word).text}” is repeated.`;
      case 'forbidden':
        return `${typed} is a forbidden word.${this.reason ? ` ${this.reason}` : ''}`;
    }
  }

  fixes(): Fix[] {
    return finish(this.searchFixes());
  }

  *searchFixes(): Task<Fix[]> {
    const { language, sighting, odds } = this;
    const { suspect } = sighting;
    if (suspect.type === 'unknown' || suspect.type === 'unlisted' || suspect.type === 'misread')
      return (this.found ??= yield* language.fixesFor(sighting, odds));
    return suspect.type === 'repeated' ? [this.removal()] : this.givenFixes(suspect);
  }

  private phrase(reach: number): string | undefined {
    const { passage, suspect } = this.sighting;
    return phraseAround(passage, suspect.first, suspect.last, reach);
  }

  private removal(): Fix {
    const { passage, suspect } = this.sighting;
    const [first, second] = [passage.tokens[suspect.first], passage.tokens[suspect.last]];
    const [kept, removed] = [first, second].map(({ start, end }) => passage.text.slice(start, end));
    // Where the two differ, the first has the capital that the sentence needs.
    const places = kept === removed ? [second, first] : [second];
    return { text: kept, confidence: sigmoid(this.odds), change: { type: 'remove', word: removed, places } };
  }

  private givenFixes({ type, fixes }: FixedMistake): Fix[] {
    const { text, language } = this;
    const { usage } = this.sighting.facts;
    const chanceWrong = sigmoid(this.odds) * (type === 'spacing' ? DOUBT : 1);
    return fixes.map((fix) => {
      // A replacement that differs only in its capitals must keep them.
      const keepsCapitals = type === 'forbidden' && fix.toLowerCase() === text.toLowerCase();
      return { text: keepsCapitals ? fix : language.styled(text, fix, usage), confidence: chanceWrong / fixes.length };
    });
  }
}
