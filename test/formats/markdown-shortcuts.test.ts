import assert from 'node:assert/strict';
import fc from 'fast-check';
import { finish } from '../../server/engine/common/task.ts';
import { markdown } from '../../server/formats/markup/markdown.ts';
import { runs } from '../support/marked.ts';

const STARTS = ['', '', '', '# ', '## ', '`a` ', '*a* ', '**', '_', '"', '- ', '1. ', '> ', '---', '===', '| ', '::: '];
const PIECES = ['one ', 'two', '`x`', '``', '`', '| ', '-|-', ' #', '*', '\\', '  '];
const line = fc
  .tuple(fc.constantFrom(...STARTS), fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }))
  .map(([start, pieces]) => start + pieces.join(''));

const textsIn = (source) =>
  finish(markdown.read(source, { maxNesting: 100 })).spans.map(({ text }) => text.replace(/\s+/g, ' '));

describe("Markdown's shortcuts", () => {
  it('read a block as the parser does, which a space before it calls in', () => {
    fc.assert(
      fc.property(fc.array(line, { maxLength: 3 }), fc.constantFrom('\n', '\r\n'), (lines, lineBreak) => {
        for (const first of ['Some words', '# A title']) {
          const source = [first, ...lines, '', 'The end'].join(lineBreak);
          assert.deepEqual(textsIn(source), textsIn(` ${source}`));
        }
      }),
      runs(300),
    );
  });

  it('read code spans as the parser does, which an escape calls in', () => {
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
