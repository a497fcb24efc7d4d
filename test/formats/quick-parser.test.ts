import assert from 'node:assert/strict';
import { parser as cpp } from '@lezer/cpp';
import { parser as go } from '@lezer/go';
import { parser as html } from '@lezer/html';
import { parser as java } from '@lezer/java';
import { parser as javascript } from '@lezer/javascript';
import { parser as php } from '@lezer/php';
import { parser as python } from '@lezer/python';
import { parser as rust } from '@lezer/rust';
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
  Rust: [
    rust,
    'impl<T> A for B<T> {\n    /// c\n    fn d(&self,  e: u8) -> T {\n        let f = |g|   g < 1.5 && e > 0;\n' +
      '        h!("  i  {f}", r#"  j"#)   /*  k  */\n    }\n}\n',
  ],
  'C++': [
    cpp,
    '#define A(b)   b  + 1\nstruct C {\n    int *d;  // e\n};\nvoid f(C g) {\n    h<i> j = g.d ? "  k" : 0;\n}\n',
  ],
  Go: [go, 'package a\n\nfunc (b *C) d(e int) {\n\tf := G{h:  `  i`}  // j\n\tfor k := range f {\n\t\te++\n\t}\n}\n'],
  Java: [java, 'class A<B> {\n    /** c */\n    int d(B e) {\n        return f(() ->  "  g",  (int) e);\n    }\n}\n'],
  PHP: [php, '<p>  a</p><?php\nfunction b($c) {\n    // d\n    return "  e  $c  " .  [1 => f()];\n}\n?>  g'],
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

  it("skips Rust's indentation in one step", () => {
    const stepsFor = (indentation) => {
      const parse = quickCopyOf(rust).startParse(`fn a() {\n${indentation}b();\n}\n`);
      let steps = 1;
      while (!parse.advance()) steps++;
      return steps;
    };
    assert.equal(stepsFor(' '.repeat(16)), stepsFor(' '));
  });
});
