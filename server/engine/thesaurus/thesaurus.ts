/**
 * The thesaurus and its text, which is searched where it lies: as objects it would take 50 MB and a second to read.
 * After a header come two tables for each part of speech, with empty lines between:
 * - headwords in order, as `walk,walks,walked,walked,walking|10|192`: the forms, with any that does not exist left
 *   empty, the number of its senses, and its count over them all;
 * - senses, as `walk:12,stroll|7,9`: the headwords with their counts, and then the rows of similar senses.
 */

const HEADER = 'Spellsense thesaurus 1';

/** Counts are of uses in WordNet's tagged texts. */
export interface Headword {
  readonly part: PartOfSpeech;
  readonly forms: readonly string[];
  readonly senseCount: number;
  readonly count: number;
}

export interface Sense {
  /** By each headword's plain form. */
  readonly counts: ReadonlyMap<string, number>;
  readonly similar: readonly number[];
}

/** One way to take a written word. */
export interface Inflection {
  readonly headword: Headword;
  readonly form: Form;
}

/** One part of speech, as the build gives it. */
export interface Tables {
  readonly headwords: readonly Headword[];
  readonly senses: readonly Sense[];
}

function headwordRow({ forms, senseCount, count }: Headword): string {
  return [forms.join(','), senseCount, count].join('|');
}

function readHeadword(part: PartOfSpeech, row: string): Headword {
  const [forms, senseCount, count] = row.split('|');
  return { part, forms: forms.split(','), senseCount: Number(senseCount), count: Number(count) };
}

function senseRow({ counts, similar }: Sense): string {
  const uses = [...counts].map(([word, count]) => (count > 0 ? `${word}:${count}` : word)).join(',');
  return similar.length > 0 ? `${uses}|${similar.join(',')}` : uses;
}

function readSense(row: string): Sense {
  const [uses, similar] = row.split('|');
  const pairs = uses.split(',').map((use) => use.split(':'));
  const counts = new Map(pairs.map(([word, count = '0']) => [word, Number(count)]));
  return { counts, similar: similar ? similar.split(',').map(Number) : [] };
}

export function writeThesaurus(tablesOf: (part: PartOfSpeech) => Tables): string {
  const tables = PARTS_OF_SPEECH.map(tablesOf).flatMap(({ headwords, senses }) => [
    headwords.map(headwordRow).sort(),
    senses.map(senseRow),
  ]);
  return [HEADER, ...tables.map((rows) => rows.join('\n'))].join('\n\n');
}

/** Of sorted rows, the first that does not come before a text. */
function firstFrom(rows: readonly string[], text: string): string | undefined {
  let low = 0;
  let high = rows.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rows[middle] < text) low = middle + 1;
    else high = middle;
  }
  return rows[low];
}

export class Thesaurus {
  private readonly rows = {} as Record<PartOfSpeech, Record<keyof Tables, readonly string[]>>;

  /** Throws if the text is not a thesaurus. */
  constructor(text: string) {
    const [header, ...tables] = text.split('\n\n');
    if (header !== HEADER || tables.length !== 2 * PARTS_OF_SPEECH.length)
      throw new Error('it is not a thesaurus for this version of Spellsense');
    for (const [number, part] of PARTS_OF_SPEECH.entries())
      this.rows[part] = { headwords: tables[2 * number].split('\n'), senses: tables[2 * number + 1].split('\n') };
  }

  inflectionsOf(spelling: string): Inflection[] {
    return PARTS_OF_SPEECH.flatMap((part) =>
      this.rows[part].headwords
        .filter((row) => row.includes(spelling))
        .map((row) => readHeadword(part, row))
        .flatMap((headword) => FORMS[part].map((form) => ({ headword, form })))
        .filter(({ headword, form }) => inflected(headword, form) === spelling),
    );
  }

  headword(part: PartOfSpeech, plainForm: string): Headword | undefined {
    const opening = `${plainForm},`;
    const row = firstFrom(this.rows[part].headwords, opening);
    return row?.startsWith(opening) ? readHeadword(part, row) : undefined;
  }

  /** Only those in which it has synonyms. */
  sensesOf({ part, forms: [plainForm] }: Headword): Sense[] {
    return this.rows[part].senses
      .filter((row) => row.includes(plainForm))
      .map(readSense)
      .filter(({ counts }) => counts.has(plainForm));
  }

  similarTo(part: PartOfSpeech, { similar }: Sense): Sense[] {
    return similar.map((row) => readSense(this.rows[part].senses[row]));
  }
}

/** Undefined if the headword has no such form. */
export function inflected({ part, forms }: Headword, form: Form): string | undefined {
  const names: readonly Form[] = FORMS[part];
  return forms[names.indexOf(form)] || undefined;
}

/** The forms of each part of speech, in the order that the thesaurus lists them. The first is the plain one. */
export const FORMS = {
  noun: ['singular', 'plural'],
  verb: ['infinitive', 'thirdPerson', 'past', 'pastParticiple', 'presentParticiple'],
  adjective: ['adjective', 'comparative', 'superlative'],
  adverb: ['adverb', 'comparativeAdverb', 'superlativeAdverb'],
} as const;

export type PartOfSpeech = keyof typeof FORMS;
export type Form = (typeof FORMS)[PartOfSpeech][number];

export const PARTS_OF_SPEECH = Object.keys(FORMS) as PartOfSpeech[];
