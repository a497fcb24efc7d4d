import assert from 'node:assert/strict';
import { parser as html } from '@lezer/html';
import { parser as javascript } from '@lezer/javascript';
import { parser as python } from '@lezer/python';
import { parser as yaml } from '@lezer/yaml';
import fc from 'fast-check';
import { quickCopyOf } from '../../server/formats/tree/quick-parser.ts';
import { runs } from '../support/marked.ts';

const LANGUAGES = {
  TSX: [
    javascript.configure({ dialect: 'ts jsx' }),
    'import a from "a"\nclass B<T> { #c = (d, { e }) => d / e; async *f(g?: T[]) { yield <i h="j">k {`l${m}`}</i> } }\n' +
      '// n\nfor (const o of p) if (/q/.test(o)) r++; else s = t ? (u) : { v, ...w }\n',
  ],
  Python: [
    python,
    'class A(B):\n  def c(self, *d):\n    """e"""\n    return [f"{g}" for g in d if not g]  # h\ni = {1: 2}\n',
  ],
  HTML: [html, '<!-- a --><ul class="b"><li>c &amp; d<li><br><script>e < f</script></ul>'],
  YAML: [yaml, 'a:\n  - b: "c"  # d\n    e: |\n      f\n  - [g, {h: i}]\n'],
};

function nodesOf(parser, text) {
  const nodes = [];
  parser.parse(text).iterate({ enter: ({ name, from, to }) => void nodes.push(`${name} ${from} ${to}`) });
  return nodes;
}

describe('A quick copy of a parser', () => {
  for (const [name, [parser, sample]] of Object.entries(LANGUAGES)) {
    it(`gives Lezer's own trees for ${name}, whole or broken`, () => {
      const quick = quickCopyOf(parser);
      fc.assert(
        fc.property(fc.nat(sample.length), fc.nat(12), (at, lost) => {
          const text = sample.slice(0, at) + sample.slice(at + lost);
          assert.deepEqual(nodesOf(quick, text), nodesOf(parser, text));
        }),
        runs(60),
      );
      assert.ok(quick.knownActions.some(Boolean) && quick.knownGotos.some(Boolean), 'Lezer no longer asks it');
    });
  }
});
