// Language that stands in or beside code, and is easily taken for it.
import { reads } from './read.ts';

const javadoc = (...lines: string[]): string => `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */`;

describe('a doc comment', () => {
  reads(
    'runs on in an indented line with markup',
    'java',
    javadoc('@param a the shop that', '       {@code abc} will open'),
    ['the shop that □ will open'],
  );
  reads('has a description under its tag', 'java', javadoc('Opens.', '@param a', '       upper bound'), [
    'Opens.',
    'upper bound',
  ]);
  reads('has no words in an indented command', 'go', '// Run it\n//\tabc build --all\n', ['Run it']);
  reads('has labels in its links', 'java', javadoc('See {@link Abc#def(int, long) the old door} or {@link Abc def}.'), [
    'See the old door} or □.',
  ]);
  reads('has a sentence after a terse tag', 'java', javadoc('@see abc for more on this', '@see Def ghi'), [
    'abc for more on this',
  ]);
  reads('resumes after a sample', 'java', javadoc('<PRE>', 'abc', '</PRE>', 'One', '{@code', 'def {}', '}', 'Two'), [
    'One',
    'Two',
  ]);
  reads('resumes after an underline of tildes', 'go', '// One\n// ~~~~~~\n// Two', ['One', 'Two']);
  reads('has comments in its samples', 'rust', '/// ```\n/// # use abc::def;\n/// f(); // Shut the old door\n/// ```', [
    'Shut the old door',
  ]);
});

describe('a message', () => {
  reads('may look like a command', 'go', 'func f() { errors.New("missing required --name"); run("abc def --all") }', [
    'missing required --name',
  ]);
  reads('may quote a pattern', 'python', 'raise ValueError("name must match [a-z]+")', ['name must match [a-z]+']);
  reads('may be one word', 'javascript', "reset('One'); model('Two'); a.setText('Three'); a.getItem('Abc')", [
    'One',
    'Two',
    'Three',
  ]);
  reads('may be the key of a test', 'go', 'var a = map[string]T{"opens the door": {}, "abc": {}}', ['opens the door']);
  reads('may be in an attribute', 'cpp', '[[deprecated("use the door")]] [[gnu::target("abc")]] void f();', [
    'use the door',
  ]);
  reads('needs no quotes in a directive', 'c', '#error no door here\n#pragma region Old doors\n#pragma omp abc def\n', [
    'no door here',
    'Old doors',
  ]);
  reads('names a region in C#', 'csharp', '#region Old doors\nint a;\n#endregion\n', ['Old doors']);
  reads('names a region in a comment', 'typescript', '// #region Old doors', ['Old doors']);
  reads('describes an image in front matter', 'markdown', '---\nthumbnailAlt: A door\nsalt: abc def\n---\n', [
    'A door',
  ]);
});
