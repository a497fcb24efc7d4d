import assert from 'node:assert/strict';
import fc from 'fast-check';
import { finish } from '../../server/engine/common/task.ts';
import { markdown } from '../../server/formats/markup/markdown.ts';
import { runs } from '../support/marked.ts';

const textsIn = (source) =>
  finish(markdown.read(source, { maxNesting: 100 })).spans.map(({ text }) => text.replace(/\s+/g, ' '));

describe("Markdown's shortcut for plain paragraphs", () => {
  it('reads code spans as the parser does, which an escape calls in', () => {
    const piece = fc.constantFrom('one ', 'two', '`', '`', '``', '`x`', ' ', '\n`y` z');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
        const rest = ` words ${pieces.join('')} end`;
        assert.deepEqual(textsIn(`Some.${rest}`), textsIn(`Some\\.${rest}`));
      }),
      runs(300),
    );
  });
});
