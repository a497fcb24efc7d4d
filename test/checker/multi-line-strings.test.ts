// `§` is a comment with a certain slip. In a string it must be left alone, and after the string it must be fixed.
import assert from 'node:assert/strict';
import { checkOnce } from '../../server/checker/checker.ts';
import { REGISTRATIONS } from '../../server/formats/registry.ts';
import { defaults } from '../support/marked.ts';

const SLIPS = ['absolutly', 'immediatly'];
const phraseWith = (slip) => `So it is ${slip} clear to all.`;
const PHRASE = phraseWith(SLIPS[0]);
const TRIPLE = 'a = """\n§\n"""';
const TRIPLE_SINGLE = "a = '''\n§\n'''";
const OPEN = 'a = "\n§\n"';
const OPEN_SINGLE = "a = '\n§\n'";
const CONTINUED = 'a = "x\\\n§";';
const TEMPLATES = ['a = `\n§\n`;', 'a = `${f(`\n§\n`)}\n§\n`;', CONTINUED];
const C_STRINGS = [CONTINUED, 'a = R"(\n§\n)";', 'a = u8R"x(\n)"\n§\n)x";'];
const PHP_STRINGS = ['"\n§\n"', "'\n§\n'", '<<<E\n§\nE', "<<<'E'\n§\nE", '`\n§\n`'];

/**
 * For each format: a file's name, its comment mark, and every way in which a string of it may span lines. The real
 * comment goes at the end, or at `¶`.
 */
const STRINGS = {
  javascript: ['a.js', '//', ...TEMPLATES, 'a = <p>\n§\n</p>;'],
  typescript: ['a.ts', '//', ...TEMPLATES, 'type A = `\n§\n`;'],
  tsx: ['a.tsx', '//', ...TEMPLATES, 'a = <p b="\n§\n" />;'],
  python: ['a.py', '#', TRIPLE, TRIPLE_SINGLE, 'a = rb"""\n§\n"""', 'a = f"""{b}\n§\n"""', CONTINUED],
  rust: ['a.rs', '//', 'const A: T = "\n§\n";', 'const A: T = r#"\n"\n§\n"#;', 'const A: T = br"\n§\n";'],
  go: ['a.go', '//', 'var a = `\n§\n`', 'var a = `\\`\nvar b = `\n§\n`'],
  java: ['a.java', '//', 'class A { String a = """\n"\n§\n"""; }'],
  cpp: ['a.cpp', '//', ...C_STRINGS],
  php: ['a.php', '//', ...PHP_STRINGS.map((string) => `<?php $a = ${string};`)],
  yaml: ['a.yaml', '#', 'a: |\n  §', 'a: >-\n  x\n  §', 'a: "x\n  §\n  y"', "a: 'x\n  §\n  y'"],
  csharp: ['a.cs', '//', 'a = @"\n""\n§\n";', TRIPLE, 'a = $@"\n§\n";', 'a = @$"\n§\n";', 'a = """"\n"""\n§\n"""";'],
  kotlin: ['a.kt', '//', TRIPLE, 'a = """\\"""\nb = """\n§\n"""'],
  swift: ['a.swift', '//', TRIPLE, 'a = #"""\n"""\n§\n"""#', 'a = ##"""\n"""#\n§\n"""##', 'a = #/\n§\n/#'],
  dart: ['a.dart', '//', TRIPLE, TRIPLE_SINGLE, 'a = r"""\\""";\nb = """\n§\n""";'],
  json: ['a.json5', '//', '{"a": "x\\\n§"}'],
  terraform: ['a.tf', '#', 'a = <<E\n§\nE', 'a = <<-E\n  §\n  E'],
  elixir: [
    'a.ex',
    '#',
    TRIPLE,
    TRIPLE_SINGLE,
    OPEN,
    OPEN_SINGLE,
    'a = ~S"""\n§\n"""',
    'a = ~s(\n§\n)',
    'a = ~r/\n§\n/',
  ],
  lua: ['a.lua', '--', 'a = [[\n§\n]]', 'a = [=[\n]]\n§\n]=]', CONTINUED],
  css: ['a.css', '/*', 'a { content: "x\\\n§" }'],
  scss: ['a.scss', '//', 'a { content: "x\\\n§" }'],
  less: ['a.less', '//', 'a { content: "x\\\n§" }'],
  toml: ['a.toml', '#', TRIPLE, TRIPLE_SINGLE, 'a = """\n"\n§\n"""', "a = '''\n'\n§\n'''"],
  shellscript: ['a.sh', '#', 'a="\n§\n"', "a='\n§\n'", "a=$'\\'\n§\n'", 'cat <<E\n§\nE', "cat <<-'E' | b\n§\n\tE"],
  ruby: ['a.rb', '#', OPEN, OPEN_SINGLE, 'a = <<~E\n§\nE', 'f(<<A, <<B)\nA\n§\nB', 'a = %q(\n§\n)', 'a = %w[\n§\n]'],
  'objective-c': ['a.mm', '//', ...C_STRINGS],
  protobuf: ['a.proto', '//', 'option a = "x"\n  "§";'],
  julia: ['a.jl', '#', TRIPLE, OPEN, 'a = raw"""\n§\n"""', 'a = `\n§\n`', 'a = ```\n§\n```'],
  component: ['a.vue', '//', ...TEMPLATES.map((code) => `<script>\n${code}\n¶</script>`)],
  astro: ['a.astro', '//', ...TEMPLATES.map((code) => `---\n${code}\n¶\n---`)],
};

/** The offsets of the slips that are fixed unasked. */
async function fixedIn(name, text) {
  const { problems } = await checkOnce({ path: `/project/${name}`, languageId: undefined }, text, defaults);
  return problems.filter((problem) => problem.automaticEdit()).map(({ start }) => start);
}

describe('A line of a string that looks like a comment', () => {
  it('is tried in every language that is fixed unasked', () => {
    const fixed = Object.keys(REGISTRATIONS).filter((name) => REGISTRATIONS[name].knowsEveryString);
    assert.deepEqual(fixed.sort(), Object.keys(STRINGS).sort());
  });

  for (const [language, [name, mark, ...strings]] of Object.entries(STRINGS)) {
    it(`is left alone in ${language}`, async () => {
      const comment = (phrase) => `${mark} ${phrase}${mark === '/*' ? ' */' : ''}`;
      for (const code of strings) {
        const marked = code.includes('¶') ? code.replace('¶', '\n¶\n') : `${code}\n\n¶\n`;
        // Each slip is fixed in the comment, so only its place can have held it back in the string.
        for (const [inString, inComment] of [SLIPS, SLIPS.toReversed()]) {
          const text = marked
            .replaceAll('§', comment(phraseWith(inString)))
            .replace('¶', comment(phraseWith(inComment)));
          assert.deepEqual(await fixedIn(name, text), [text.indexOf(inComment)], text);
        }
      }
    });
  }

  it('is left alone in the other languages, as their comments are', async () => {
    const files = {
      Makefile: `define A\n# ${PHRASE}\nendef`,
      Dockerfile: `RUN <<E\n# ${PHRASE}\nE`,
      'CMakeLists.txt': `set(A [[\n# ${PHRASE}\n]])`,
      'a.sql': `select $$\n-- ${PHRASE}\n$$;`,
      'a.r': `a <- r"(\n"\n# ${PHRASE}\n)"`,
    };
    for (const [name, text] of Object.entries(files)) assert.deepEqual(await fixedIn(name, text), [], name);
  });
});
