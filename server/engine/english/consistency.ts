/** Finds the rarer of two right spellings of one word. */
import { wordSet } from '../common/patterns.ts';
import type { Task } from '../common/task.ts';
import type { Finding } from '../finding.ts';
import { type Passage } from '../lookup/passage.ts';
import type { Word } from '../lookup/words.ts';
import { Flag } from '../model/lexicon.ts';
import { NO_WORD } from '../model/trie.ts';
import { casingOf, inCaseOf } from '../text/casing.ts';
import type { Range } from '../text/span.ts';
import { Mark } from '../text/tokenizer.ts';
import type { ProjectUsage } from '../usage/project-usage.ts';
import type { English } from './english.ts';

/** With these, the hyphen tells a noun from a verb or an adjective: "set-up", "built-in". */
const PARTICLES = wordSet('in on up out off over down back by through away to');
/** "re-sign" is not "resign". */
const OTHER_MEANING_AFTER_RE = wordSet(`
  cover sign create creation form sort lease press solve sent count collect pose serve treat strain store dress lay mark
  view search fuse pair move place present bound call claim turn act tire side
`);
const OTHER_MEANING = wordSet('co-op un-ionized un-ionised every-day any-one some-time any-way may-be all-ways');
/** Families spell these as they please. */
const SURNAME = /^(?:Ma?c|D[aeiu]|L[ae]|Van)\p{Lu}/u;
const S_OR_Z = /(?<=[a-z]{3}[iy])[sz](?=e[drs]?$|ers$|ing$|ations?$)/;
/** Nothing but the writer's choice makes it wrong. */
const CONFIDENCE = 0.9;

interface Use extends Range {
  /** Its passage's position. */
  readonly at: number;
  readonly word: Word;
  readonly text: string;
  /** In lower case, with its hyphen if it has one. */
  readonly spelling: string;
}

function* usesIn({ kind, words, ids, tokens, text }: Passage, at: number): Generator<Use> {
  if (kind !== 'prose' && kind !== 'comment') return;
  for (const [position, word] of words.entries()) {
    if (!word || word.hasAccent) continue;
    const { start, end } = tokens[position];
    const second = ids[position + 1] === Mark.hyphen && tokens[position + 2]?.start === end + 1 && words[position + 2];
    const stop = second ? tokens[position + 2].end : end;
    if (second)
      yield { at, start, end: stop, word, text: text.slice(start, stop), spelling: `${word.key}-${second.key}` };
    const stem = word.text.slice(0, word.stem.length);
    yield { at, start, end: start + stem.length, word, text: stem, spelling: word.stem };
  }
}

function meansTheSameJoined(first: string, second: string): boolean {
  if (PARTICLES.has(second) || OTHER_MEANING.has(`${first}-${second}`)) return false;
  return (
    first !== 're' ||
    ![second, second.replace(/(?:s|d|ed|ing)$/, ''), second.replace(/ing$/, 'e')].some((form) =>
      OTHER_MEANING_AFTER_RE.has(form),
    )
  );
}

class Spellings {
  private readonly counts = new Map<string, number>();
  /** For each unlisted word with a capital, how often it has each of its forms. */
  private readonly capitals = new Map<string, Map<string, number>>();
  private readonly preferred = new Map<string, string | undefined>();

  constructor(
    private readonly english: English,
    private readonly project: ProjectUsage,
  ) {}

  add({ word, text, spelling }: Use): void {
    this.counts.set(spelling, (this.counts.get(spelling) ?? 0) + 1);
    if (word.entry !== NO_WORD || !['capitalised', 'mixed'].includes(word.casing) || !/^\p{Lu}/u.test(text)) return;
    const forms = this.capitals.get(spelling) ?? new Map<string, number>();
    this.capitals.set(spelling, forms.set(text, (forms.get(text) ?? 0) + 1));
  }

  /** What should stand in its place, if anything. */
  fixFor(use: Use): string | undefined {
    const { text, spelling } = use;
    const name = spelling.includes('-') ? undefined : this.usualCapitalsOf(use);
    if (name !== undefined) return name === text ? undefined : name;
    if (!this.preferred.has(spelling))
      this.preferred.set(
        spelling,
        this.rivalsOf(spelling).find((rival) => this.isCommoner(rival, spelling)),
      );
    const preferred = this.preferred.get(spelling);
    return preferred === undefined || this.english.userWords.has(text) ? undefined : inCaseOf(text, preferred);
  }

  private usualCapitalsOf({ word, text, spelling }: Use): string | undefined {
    const { model, userWords } = this.english;
    if (word.casing !== 'capitalised' && word.casing !== 'mixed') return undefined;
    const own = userWords.suggested.get(spelling);
    const isListedName = word.entry !== NO_WORD && !model.lexicon.has(word.entry, Flag.lower);
    const listed = own ?? (isListedName ? model.lexicon.spelling(word.entry) : undefined);
    if (listed !== undefined) {
      const isTelling = casingOf(listed) === 'mixed' && listed.length === text.length && !SURNAME.test(listed);
      return isTelling ? listed : undefined;
    }
    const forms = this.capitals.get(spelling);
    const [commonest] = [...(forms ?? [])].sort((a, b) => b[1] - a[1]);
    return commonest?.[1] > (forms?.get(text) ?? Infinity) ? commonest[0] : undefined;
  }

  private rivalsOf(spelling: string): string[] {
    const { lexicon } = this.english.model;
    const [first, second] = spelling.split('-');
    const entry = lexicon.trie.find(first, second);
    if (entry === NO_WORD || !lexicon.has(entry, Flag.lower)) return [];
    if (second !== undefined) return meansTheSameJoined(first, second) ? [first + second] : [];
    const cuts = Array.from({ length: Math.max(0, spelling.length - 3) }, (_, at) => at + 1);
    const hyphenated = cuts
      .map((cut) => [spelling.slice(0, cut), spelling.slice(cut)])
      .filter(([head, tail]) => lexicon.trie.has(tail) && meansTheSameJoined(head, tail));
    return [...this.inOtherDialect(entry), ...hyphenated.map((parts) => parts.join('-'))];
  }

  /** Where one dialect has both spellings, as British has "licence" and "license", they differ in meaning. */
  private inOtherDialect(entry: number): string[] {
    const { lexicon } = this.english.model;
    const key = lexicon.key(entry);
    const swapped = key.replace(S_OR_Z, (letter) => (letter === 's' ? 'z' : 's'));
    if (swapped !== key && lexicon.trie.has(swapped)) return /^(?:pri|analy)[sz]es$/.test(key) ? [] : [swapped];
    const side = lexicon.britishness(entry);
    const other = side === 0 ? entry : lexicon.inDialect(entry, side > 0 ? 'en-US' : 'en-GB');
    return side !== 0 && lexicon.britishness(other) === -side ? [lexicon.key(other)] : [];
  }

  /** By files, so that all of a project's files agree. Only a word that no other file has goes by its uses here. */
  private isCommoner(rival: string, spelling: string): boolean {
    const [usesOfRival, uses] = [rival, spelling].map((form) => this.counts.get(form) ?? 0);
    const [othersWithRival, others] = [rival, spelling].map((form) => this.project.filesWithSpelling(form));
    const lead =
      othersWithRival + others === 0 ? usesOfRival - uses : othersWithRival + Math.sign(usesOfRival) - others - 1;
    if (lead !== 0) return lead > 0;
    return rival.length === spelling.length ? rival > spelling : rival.length < spelling.length;
  }
}

function findingOf({ start, end, text }: Use, fix: string): Finding {
  const isOfCapitals = text.toLowerCase() === fix.toLowerCase();
  const message = isOfCapitals ? `“${text}” is written “${fix}”.` : `“${text}” is more often spelled “${fix}” here.`;
  const fixes = [{ text: fix, confidence: CONFIDENCE }];
  return { start, end, code: 'inconsistent', text, message, acceptance: text, fixes: () => fixes };
}

/** `passages` has nothing for those that are in another language. */
export function* inconsistenciesIn(
  english: English,
  passages: readonly (Passage | undefined)[],
  project: ProjectUsage,
): Task<{ at: number; finding: Finding }[]> {
  const spellings = new Spellings(english, project);
  const uses: Use[] = [];
  for (const [at, passage] of passages.entries()) {
    for (const use of passage ? usesIn(passage, at) : []) {
      spellings.add(use);
      uses.push(use);
    }
    yield;
  }
  return uses.flatMap((use) => {
    const fix = spellings.fixFor(use);
    return fix === undefined ? [] : { at: use.at, finding: findingOf(use, fix) };
  });
}
