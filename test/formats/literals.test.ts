import { fixes, reads } from './read.ts';

describe('literals that the modes misread', () => {
  reads('reads raw strings in C#', 'csharp', 'var a = """\n  one "two"\n  """; // three', ['one "two"', 'three']);
  reads('ends a verbatim string at a backslash', 'csharp', 'var a = @$"{b}\\"; // one', ['one']);
  reads('keeps quotes inside an interpolation in C#', 'csharp', 'f($"one {a["bcd"]} two");', ['one □ two']);
  reads('keeps them in the shell', 'sh', 'echo "one $(a "bcd") two ${e%"fg"} three"', ['one □ two □ three']);
  reads('keeps them in SCSS', 'scss', '@error "one #{f($a, "bcd")} two";', ['one □ two']);
  reads('reads raw strings in Swift', 'swift', 'f(#"one \\#(abc) "two" three"#)', ['one □ "two" three']);
  reads('passes over backticked names in Kotlin', 'kotlin', 'fun `a "b`() {} // one', ['one']);
  reads('reads percent strings in Ruby', 'ruby', 'f(%q(one two), %Q{three #{a} four}, %w[abc def])', [
    'one two',
    'three □ four',
  ]);
  reads('reads here-documents with a call after them', 'ruby', 'f(<<~TEXT.strip)\n  "One" #{a} two\nTEXT\n# three', [
    '"One" □ two',
    'three',
  ]);
  reads('stops at the data of a Ruby file', 'ruby', '# one\n__END__\n"abc def"\n# ghi', ['one']);
  reads(
    'skips here-documents of code',
    'sh',
    'python3 - <<EOF\nimport abc\nEOF\ncat >a.conf <<EOF\ndef ghi\nEOF\nf <<SQL\njkl mno\nSQL',
    [],
  );
  reads('reads a here-document in a substitution', 'sh', 'a="$(cat <<EOF\nit\'s one\nEOF\n)"\nabc def # two', [
    "it's one",
    'two',
  ]);
  reads(
    'skips fonts and grid areas',
    'css',
    'a { font-family: "Abc Def"; grid-template-areas: "ghi jkl"; content: "one two" }',
    ['one two'],
  );
  reads('skips class lists', 'typescriptreact', "f(clsx('abc def'))", []);
  reads('reads only the first line of a string that never closes', 'ruby', 'a = "one two\ndef abc', ['one two']);
  fixes(
    'allows an apostrophe in a here-document',
    'sh',
    'cat <<EOF\nwe dont go\nEOF',
    'dont',
    "don't",
    "cat <<EOF\nwe don't go\nEOF",
  );
  fixes(
    'does not double one in a here-string',
    'powershell',
    "@'\nwe dont go\n'@",
    'dont',
    "don't",
    "@'\nwe don't go\n'@",
  );
});

describe('doc comments', () => {
  reads('drops YARD types', 'ruby', '# @param [String] abc one\n# @param def [Ghi] two\n# @return [Jkl] three', [
    'one',
    'two',
    'three',
  ]);
  reads(
    'drops Lua annotations',
    'lua',
    '---@param abc table<a, b> one\n---@return def two\n---@diagnostic disable: ghi',
    ['one', 'two'],
  );
  reads(
    'drops PowerShell help keywords and examples',
    'powershell',
    '<#\n.PARAMETER Abc\nOne\n.EXAMPLE\nGet-Def ghi\n.NOTES\nTwo\n#>',
    ['One', 'Two'],
  );
  reads('drops Swift parameter names', 'swift', '/// - Parameters:\n///   - abc: one', ['Parameters:', 'one']);
  reads('drops KDoc links and samples', 'kotlin', '/** One [abc]\n * @sample def.ghi */', ['One □']);
  reads('drops the pragmas of SQL tools', 'sql', '-- name: GetAbc :one\n-- +goose Up', []);
});

describe('components and layouts', () => {
  reads('skips an export with a blank line in it', 'mdx', 'export const a = {\n  b: 1,\n\n  cde: 2\n}\n\nOne', ['One']);
  reads(
    'reads comments and labels in MDX',
    'mdx',
    '{/* one */}\n\n<Tab label="two" id="abc" d={[{e: {f: {g: 1}}}]} />',
    ['one', 'two'],
  );
  reads('sets a footnote mark apart', 'markdown', 'One[^a] two', ['One □ two']);
  reads('reads the text of XAML', 'xml', '<Button Content="One two" Text="{Binding Abc}"/>', ['One two']);
});
