// The only caller of the formats in these tests.
import assert from 'node:assert/strict';
import { MASK, type SpanKind } from '../../server/engine/text/span.ts';
import { finish } from '../../server/engine/common/task.ts';
import type { Reading } from '../../server/formats/format.ts';
import { formatNameFor, loadFormat } from '../../server/formats/registry.ts';

export async function read(languageId: string, source: string, maxNesting = 500): Promise<Reading> {
  const format = await loadFormat(formatNameFor({ languageId, source }));
  return finish(format.read(source, { maxNesting }));
}

export function edit(
  reading: Reading,
  source: string,
  start: number,
  oldEnd: number,
  text: string,
): { reading: Reading; source: string } {
  const edited = source.slice(0, start) + text + source.slice(oldEnd);
  return { reading: finish(reading.reread(edited, { start, oldEnd, newEnd: start + text.length })), source: edited };
}

/**
 * The texts of the spans, with `□` for a mask and white space made single. Identifiers are left out unless asked for.
 */
export function textsOf(reading: Reading, kind?: SpanKind): string[] {
  const spans = reading.spans.filter((span) => (kind ? span.kind === kind : span.kind !== 'identifier'));
  return spans.map((span) => span.text.replaceAll(MASK, '□').replace(/\s+/g, ' '));
}

export function reads(title: string, languageId: string, source: string, expected: string[], kind?: SpanKind): void {
  it(title, async () => assert.deepEqual(textsOf(await read(languageId, source), kind), expected));
}

/** `«…»` marks the names that are defined. */
export function defines(languageId: string, marked: string): void {
  it(`finds the definitions in ${languageId}, and no uses`, async () => {
    const source = marked.replace(/[«»]/g, '');
    let found = source;
    for (const { kind, start, text } of (await read(languageId, source)).spans.toReversed()) {
      if (kind === 'identifier') found = `${found.slice(0, start)}«${text}»${found.slice(start + text.length)}`;
    }
    assert.equal(found, marked);
  });
}

/**
 * Replaces the text that reads as `word` with `fix`. `expected` is the source afterwards, or undefined for a refusal.
 */
export function fixes(
  title: string,
  languageId: string,
  source: string,
  word: string,
  fix: string,
  expected: string | undefined,
): void {
  it(title, async () => {
    const span = (await read(languageId, source)).spans.find(({ text }) => text.includes(word));
    assert.ok(span, `No span has "${word}".`);
    const range = { start: span.text.indexOf(word), end: span.text.indexOf(word) + word.length };
    const { start, end } = span.sourceRange(range);
    const written = span.sourceFix(range, fix);
    assert.equal(written && source.slice(0, span.start + start) + written + source.slice(span.start + end), expected);
  });
}
