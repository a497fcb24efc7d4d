import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Reading } from '../../server/formats/format.ts';
import { edit, read } from './read.ts';
import { SAMPLES } from './samples.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 2);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
/** Several segments. */
const DOCUMENT_LENGTH = 7000;

const FRAGMENTS = [
  ...'(){}[]<>"\'`\\$#%&*_-=|:;,.@ \t\n\r\0\ud800é😀',
  ...[
    '\n\n',
    '\r\n',
    '/*',
    '*/',
    '//',
    '"""',
    '```',
    '<!--',
    '-->',
    '${',
    '</p>',
    '<pre>',
    '---\n',
    '----\n',
    '::\n\n',
    '\\begin{verbatim}',
    '?>',
    '    ',
    'word',
    'two words',
    'zorbName',
  ],
];
const noise = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 4 }).map((parts) => parts.join(''));
const edits = fc.array(fc.record({ place: fc.nat(), length: fc.constantFrom(0, 0, 1, 5, 300), text: noise }), {
  minLength: 4,
  maxLength: 8,
});

function summary(reading: Reading): unknown {
  return {
    spans: reading.spans.map((span) => [
      span.kind,
      span.language,
      span.start,
      span.text,
      span.sourceRange({ start: 0, end: span.text.length }),
    ]),
    notices: reading.notices,
    uses: ['zorb', 'position', 'word'].map((word) => reading.usesWord(word)),
    occurrences: reading.occurrences('distance'),
  };
}

/** Spans are in order, and a word that can be fixed and has no escapes stands in the source where its span says. */
function assertWordsInPlace(reading: Reading, source: string): void {
  let previous = 0;
  for (const span of reading.spans) {
    assert.ok(span.start >= previous && span.start < source.length);
    previous = span.start;
    for (const { 0: word, index } of span.text.matchAll(/[A-Za-z]+/g)) {
      const range = { start: index, end: index + word.length };
      const { start, end } = span.sourceRange(range);
      const written = span.sourceFix(range, word);
      if (written !== undefined) assert.equal(source.slice(span.start + start, span.start + end), written);
    }
  }
}

describe('every format', () => {
  for (const { languageId, source: sample } of SAMPLES) {
    it(`${languageId}: finds words in its sample, with any line breaks`, async () => {
      const wordsWith = async (newline: string): Promise<string[][]> => {
        const source = sample.replaceAll('\n', newline);
        const reading = await read(languageId, source);
        assertWordsInPlace(reading, source);
        assert.deepEqual(reading.notices, []);
        return reading.spans.map(({ text }) => text.split(/\s+/));
      };
      const words = await wordsWith('\n');
      assert.ok(words.flat().length > 3);
      assert.deepEqual(await wordsWith('\r\n'), words);
      assert.deepEqual(await wordsWith('\r'), words);
    });

    it(`${languageId}: rereads broken text as a fresh read does`, async function () {
      this.timeout(0);
      const copies = Array.from({ length: Math.ceil(DOCUMENT_LENGTH / sample.length) }, (_, index) =>
        sample.replace(/[a-z]{9}/, `$&${index}`),
      );
      const source = languageId === 'ipynb' ? sample : copies.join('\n').replace(/(?<=\}\n\n)<h1>/g, '?><h1>');
      const original = await read(languageId, source);
      const before = summary(original);
      const property = fc.asyncProperty(edits, async (steps) => {
        let current = { reading: original, source };
        for (const { place, length, text } of steps) {
          const start = place % (current.source.length + 1);
          current = edit(current.reading, current.source, start, Math.min(current.source.length, start + length), text);
          summary(current.reading);
        }
        assert.deepEqual(summary(current.reading), summary(await read(languageId, current.source)));
        assertWordsInPlace(current.reading, current.source);
      });
      await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
      assert.deepEqual(summary(original), before);
    });

    it(`${languageId}: survives noise`, async function () {
      this.timeout(0);
      const sources = fc.array(noise, { maxLength: 60, size: 'max' }).map((parts) => parts.join(''));
      await fc.assert(
        fc.asyncProperty(sources, async (source) => assertWordsInPlace(await read(languageId, source), source)),
        { seed: SEED, numRuns: RUNS * 5 },
      );
    });
  }
});
