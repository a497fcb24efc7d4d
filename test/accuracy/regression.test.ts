/**
 * texts.md is model-written and model-labelled, and the model is not trained on it. Each floor is what was measured,
 * less one error.
 */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { NO_WORD } from '../../server/engine/model/trie.ts';
import { figuresOf, score } from '../eval/scoring.ts';
import { defaults, model, unmarked } from '../support/marked.ts';

const MARK = /«([^>»]*)>([^»]*)»/g;
const paragraphs = readFileSync(new URL('texts.md', import.meta.url), 'utf8')
  .trim()
  .split('\n\n');

function labelled(marked) {
  const errors = [...marked.matchAll(MARK)].map(({ 1: typed, 2: fix, index }) => {
    const start = unmarked(marked.slice(0, index)).length;
    const isKnown = typed.split(' ').every((word) => model.lexicon.trie.find(word.toLowerCase()) !== NO_WORD);
    return { start, end: start + typed.length, fix, kind: isKnown ? 'real-word' : 'non-word' };
  });
  return { languageId: 'markdown', text: unmarked(marked), errors };
}

describe('Accuracy', () => {
  it('holds on text with errors', async () => {
    const figures = figuresOf(await score(paragraphs.map(labelled), defaults));
    assert.ok(
      figures.nonWordFound === 100 &&
        figures.nonWordFirst >= 92 &&
        figures.realWordFirst >= 80 &&
        figures.alarmsPer1000 === 0,
      JSON.stringify(figures),
    );
  });

  it('raises no alarm on the same text put right', async () => {
    const { alarms } = await score(
      paragraphs.map((marked) => ({ languageId: 'markdown', text: marked.replace(MARK, '$2'), errors: [] })),
      defaults,
    );
    assert.deepEqual(
      alarms.map(({ problem }) => problem.word),
      [],
    );
  });
});
