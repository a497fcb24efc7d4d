import assert from 'node:assert/strict';
import { defines, edit, read, reads } from './read.ts';

describe('comments', () => {
  reads(
    'joins lines, but not after a trailing comment',
    'go',
    '// one\n// two\n//\n// three\nvar a = 1 // four\n// five',
    ['one two', 'three', 'four', 'five'],
  );
  reads('joins a block in a CodeMirror mode', 'kotlin', '/*\n * one\n * two\n\n three */', ['one two', 'three']);
  reads(
    'drops tags, types and names',
    'javascript',
    '/**\n * @param {{a: Abc}} [opts] - the choices\n * @returns {Def} a {@link Ghi}\n * @author Jkl\n */',
    ['the choices', 'a □'],
  );
  reads('drops PHP types', 'php', '<?php /** @param int|Abc $def the size */', ['the size']);
  reads('drops XML doc tags', 'csharp', '/// <summary>Opens <see cref="Abc"/> now</summary>', ['□ Opens □ now □']);
  reads('skips examples', 'typescript', '/**\n * Adds.\n * @example\n * abc def\n * @returns the sum\n */', [
    'Adds.',
    'the sum',
  ]);
  reads('skips fenced samples', 'rust', '/// Before\n/// ```\n/// abc def\n/// ```\n/// After\nfn f() {}', [
    'Before',
    'After',
  ]);
  reads('skips indented samples', 'go', '// Run it:\n//\n//\tabc -def ghi.jkl\n//\n// Done', ['Run it:', 'Done']);
  reads(
    'skips commented-out code and pragmas',
    'javascript',
    '// const abc = def;\n// ghi(jkl);\n// eslint-disable-next-line no-undef\n// Kept',
    ['Kept'],
  );
  reads(
    'skips a copyright line, wherever its year stands',
    'c',
    '// Copyright 2001 Abc\n\n// Copyright Def Ghi, 2002.\n\n// Copyright is kept',
    ['Copyright is kept'],
  );
  reads('keeps sentences that mention code', 'c', '// if (and only if) the file is open, call flush();', [
    'if (and only if) the file is open, call flush();',
  ]);
  reads(
    'reads docstrings',
    'python',
    'def f():\n    """Adds.\n\n    Args:\n        abc (int): the first\n            of two\n\n    >>> ghi\n' +
      '    jkl\n    """',
    ['Adds.', 'Args:', 'the first of two'],
  );
  reads(
    'does not take a parameter count for a comment',
    'bash',
    'if [ $# -gt 1 ]; then echo ${#abc} a#def; fi # real one',
    ['real one'],
  );
  reads('reads block comments of Lua', 'lua', '--[[ one\ntwo ]]\nx = 1', ['one two']);
  reads('reads block comments of PowerShell', 'powershell', '<#\none\ntwo\n#>', ['one two']);
});

describe('strings', () => {
  reads('decodes escapes and masks placeholders', 'c', 'char *s = "one\\ttwo %-4lu caf\\u00e9 \\033[1mbold";', [
    'one two □ café bold',
  ]);
  reads('masks interpolations and reads strings inside them', 'javascript', 'f(`one ${a ? "the other" : b} two`)', [
    'one □ two',
    'the other',
  ]);
  reads(
    'skips keys, modules and patterns',
    'javascript',
    "import a from 'abc'; b['def'] = { 'ghi': c === 'jkl' }; RegExp('mno pqr'); f('Cancel', 'a/b')",
    ['Cancel'],
  );
  reads('skips queries and bytes', 'python', 'f("SELECT abc FROM def", b"ghi jkl")', []);
  reads('skips commands, but not sentences about them', 'json', '["abc build --watch", "use the --watch option"]', [
    'use the --watch option',
  ]);
  reads('ends an indented here-document', 'sh', 'cat <<-END\n\tone two\n\tEND\nx=$((1 << y))\n# three', [
    'one two',
    'three',
  ]);
  reads('skips struct tags', 'go', 'type T struct { A int `json:"abc" xml:"def"` }', []);
  reads('reads strings in macros', 'c', '#define FAIL puts("it broke")\n', ['it broke']);
  reads('masks interpolations in Ruby', 'ruby', 'puts "one #{abc["def"]} two"', ['one □ two']);
  reads('masks interpolations in Swift', 'swift', 'print("one \\(abc.def) two")', ['one □ two']);
  reads('masks variables in the shell', 'sh', 'echo "one ${abc} two $(ls -l) three $def"', ['one □ two □ three □']);
  reads('reads here-documents', 'sh', 'cat <<EOF\none two\nthree\nEOF\nls', ['one two three']);
  reads('reads here-documents in PHP', 'php', '<?php $a = <<<TEXT\none $b two\nTEXT;\n', ['one □ two']);
  reads('reads doubled apostrophes in SQL', 'sql', "SELECT 'it''s here', \"abc def\"", ["it's here"]);
  reads('reads verbatim strings in C#', 'csharp', 'var a = @"one two"; var b = $"three {abc.def} four";', [
    'one two',
    'three □ four',
  ]);
  reads('reads values, not keys, in JSON', 'json', '{"abc def": "one two", "b": "ghi"}', ['one two']);
  reads(
    'finds no comment in the quotes of a recipe',
    'makefile',
    'all: # build it\n\t@echo \'step #1 is done\' "and #2 too"',
    ['build it'],
  );
  reads('finds a Tcl comment only where a command could start', 'tcl', 'puts {a # not this} ;# but this', ['but this']);
  reads('skips commands in YAML', 'yaml', 'name: Build it\nscript:\n  - make abc\nimage: def', ['Build it']);
  reads(
    'reads JSX text as sentences',
    'javascriptreact',
    '<p className="a b">One <b>two</b>{" "}<code>xyz</code> {n}</p>',
    ['One two □ □'],
  );
});

describe('identifiers', () => {
  defines(
    'typescript',
    `import abc, { def as ghi } from 'x'; const jkl = require('y'); const { taken, key: «renamed» } ` +
      `= other({ option: 1 });
    class «Shop» extends Base { #«secret» = 1; «open»(«hour»: Time) { use(hour); } override close() {} }
    enum «Size» { «Large» } interface «Box»<«Item»> { «width»: number } const «table» = { «first»: 1, shorthand };`,
  );
  defines(
    'python',
    'import abc as ghi\nclass «Shop»(Base):\n  def __init__(«self», «hour»=default):\n' +
      '    self.«opens» = «start» = call(keyword=1)\n    for «one», «two» in pairs: pass\n  @override\n' +
      '  def close(): pass\n',
  );
  defines(
    'rust',
    'use abc::{def, ghi as jkl}; struct «Shop» { «hour»: Time } enum «Size» { «Large» } ' +
      'impl Show for Shop { fn show(«out»: Out) { let Some(«item») = other; match item { None => 1 } } }',
  );
  defines(
    'go',
    'package abc\nimport def "x"\ntype «Shop» struct { «Hour» int }\n' +
      'func (s Shop) «Open»(«early» bool) { «item» := def.Call(Other{Field: 1}) }',
  );
  defines(
    'java',
    'import abc.Def; class «Shop» { int «hour» = other; void «open»(Time «early») { call(); } ' +
      '@Override void close() {} }',
  );
  defines(
    'cpp',
    '#define «LIMIT» other\nstruct «Shop» { int «hour»; void close() override; }; struct stat «info»; ' +
      'typedef Base «Alias»;\nint *«open»(int «early» = given) { int «items»[size], «copy» = early; call(copy); }',
  );
  defines(
    'php',
    '<?php use Abc\\Def; class «Shop» extends Base { private $«hour»; ' +
      'function «open»($«early») { $«item» = call($other); } }',
  );

  it('knows the words that the code uses, after an edit too', async () => {
    const source = '// quux\nreadZorbFile(x);';
    const reading = await read('javascript', source);
    assert.deepEqual(
      ['zorb', 'readzorbfile', 'quux'].map((word) => reading.usesWord(word)),
      [true, true, false],
    );
    assert.equal(edit(reading, source, 12, 16, 'Text').reading.usesWord('zorb'), false);
    assert.equal(reading.usesWord('zorb'), true);
  });

  it('finds where a name stands as code', async () => {
    const source = 'let total = 1; // total\nf("total", `${total}`, totals);';
    const starts = (await read('javascript', source)).occurrences('total').map(({ start }) => start);
    assert.deepEqual(starts, [source.indexOf('total'), source.indexOf('total}')]);
  });

  it('reads every member of a class that spans many segments', async () => {
    const members = Array.from(
      { length: 400 },
      (_, index) => `  // Note ${index}\n  method${index}(value) {\n    return call(value);\n  }\n`,
    );
    const { spans } = await read('typescript', `export class Huge {\n${members.join('')}}\n`);
    assert.deepEqual(
      spans.map(({ text }) => text),
      ['Huge', ...members.flatMap((_, index) => [`Note ${index}`, `method${index}`, 'value'])],
    );
  });
});
