import { reads } from './read.ts';

describe('plain text', () => {
  for (const newline of ['\n', '\r\n', '\r']) {
    reads(
      `parts paragraphs at blank lines of ${JSON.stringify(newline)}`,
      'plaintext',
      ['one', 'two', ' ', 'three'].join(newline),
      ['one two', 'three'],
    );
  }
  reads(
    'keeps only sentences of an unknown format',
    'zig',
    'const foo = bar.baz(qux);\n// close the door quietly\npub fn main() void {',
    ['close the door quietly'],
  );
  reads('checks nothing in a log', 'log', 'The server has started now', []);
});

describe('Markdown', () => {
  reads('drops emphasis and link syntax', 'markdown', 'A *very* ~~old~~ [**stone** wall](u "Its story") stood', [
    'A very old stone wall stood',
    'Its story',
  ]);
  reads('masks code, maths and notes', 'markdown', 'Use `ls`s, $a_b$, <kbd>Ctl</kbd> and this[^nt] :tada:', [
    'Use □s, □, □ and this □ □',
  ]);
  reads('keeps prices and bare addresses', 'markdown', 'From $5 to $9 at https://a.example/_x_/y', [
    'From $5 to $9 at https://a.example/_x_/y',
  ]);
  reads('decodes entities and escapes', 'markdown', 'd&eacute;cor \\* it&#39;s', ["décor * it's"]);
  reads(
    'skips code and maths blocks',
    'markdown',
    '~~~\nabc\n\ndef\n~~~\n\n    ghi\n\n$$\njkl\n$$\n\n[ref]: ./mno\n\nend',
    ['end'],
  );
  reads(
    'reads HTML blocks',
    'markdown',
    '<div align="ctr">\n<img alt="Our logo" src="x">\n<pre>abc</pre> Hello <b>there</b>\n</div>',
    ['□ □ □ Hello there □', 'Our logo'],
  );
  reads(
    'reads human front matter',
    'markdown',
    '---\nid: abc\ndescription: >\n  Two short\n  lines\ntags: [xyz]\n---\nBody',
    ['Two short lines', 'Body'],
  );
  reads('takes "alt" only as a whole word of a key', 'markdown', '---\nsalt: abc\nimage_alt: A cat\n---\n', ['A cat']);
  reads(
    "skips a site generator's code blocks",
    'markdown',
    'Run\n{% highlight ruby %}\nabc\n\ndef\n{% endhighlight %}\nDone\n\n{{< highlight go >}}\nghi\n' +
      '{{< /highlight >}}\nEnd',
    ['Run', 'Done', 'End'],
  );
  reads('masks an element that opts out', 'markdown', 'Say <span translate="no">abc</span> twice', ['Say □ twice']);
  for (const languageId of ['markdown', 'html'])
    reads(`masks embedded code in ${languageId}`, languageId, 'Hello <%= abc %> there', ['Hello □ there']);
  reads('reads TOML front matter', 'markdown', '+++\ntitle = "My trip"\nslug = "trp"\n+++\n', ['My trip']);
  for (const newline of ['\r\n', '\r']) {
    reads(
      `reads blocks with ${JSON.stringify(newline)}`,
      'markdown',
      ['Title', '===', '```', 'abc', '```', '> one', '> two', '', '- item'].join(newline),
      ['Title', 'one two', 'item'],
    );
  }
  reads('leaves code out of MDX', 'mdx', 'export const abc = 1\n\nSee {abc.def} and <Tip size={2}>this</Tip>', [
    'See □ and □ this □',
  ]);
});

describe('HTML and XML', () => {
  reads('runs through inline elements only', 'html', '<li>One <a href="x">two</a> <code>xyz</code><li>Three<br>four', [
    'One two □',
    'Three □ four',
  ]);
  reads(
    'reads attributes shown to people',
    'html',
    '<meta name="description" content="Our shop"><input name="usr" placeholder=\'Your name\'>',
    ['Our shop', 'Your name'],
  );
  reads('skips templates', 'html', '<p lang="pug">Bonjour</p><p>Hello {{ usr }}</p>', ['Hello □']);
  reads('reads the options of a menu', 'html', '<select><option>Large</option></select>', ['Large']);
  reads('skips names in XML data', 'xml', '<a><id>libfoo</id><name>Save</name><b>Two words</b></a>', [
    'Save',
    'Two words',
  ]);
});

describe('LaTeX', () => {
  reads('decodes accents', 'latex', 'G{\\"o}del, fa\\c{c}ade, r\\^ole, na\\"{\\i}ve, Stra\\ss e', [
    'Gödel, façade, rôle, naïve, Straße',
  ]);
  reads(
    'masks maths, keys and verbatim text',
    'latex',
    'See \\ref{abc}, \\(xy\\), \\verb|qq| and \\href{u}{this page}\\label{zz}',
    ['See □ , □, □ and this page'],
  );
  reads('skips environments across blank lines', 'latex', '\\begin{verbatim}\nabc\n\ndef\n\\end{verbatim}\nAfter', [
    'After',
  ]);
  reads('reads a sentence given to an unknown command', 'latex', '\\remark{This is worth a look}', [
    '□ This is worth a look',
  ]);
  reads('ends unclosed maths with the paragraph', 'latex', 'Take $abc\n\nNext one', ['Take □', 'Next one']);
});

describe('reStructuredText', () => {
  reads('skips literal blocks and doctests', 'rst', 'Like so::\n\n  abc\n\n  def\n\n>>> ghi\njkl\n\nEnd', [
    'Like so::',
    'End',
  ]);
  reads(
    'reads the content of a directive but not its options',
    'rst',
    '.. figure:: abc.png\n   :align: ctr\n   :alt: A map\n\n   The coast',
    ['A map', 'The coast'],
  );
  reads('masks references', 'rst', 'See ``abc``, |def|, ghi_ and :ref:`the guide <gde>`', [
    'See □, □, □ and the guide',
  ]);
  reads('reads list items apart', 'rst', '* one\n  two\n* three', ['one two', 'three']);
});

describe('AsciiDoc', () => {
  reads('skips listings and literal lines', 'asciidoc', '....\nabc\n\ndef\n....\n\n ghi\n\n[source]\njkl\n\nEnd', [
    'End',
  ]);
  reads('reads labels and masks the rest', 'asciidoc', 'See link:abc.html[the _long_ guide], {prd} and kbd:[Ctl]', [
    'See the long guide, □ and □',
  ]);
  reads('reads cells apart', 'asciidoc', '|===\n|One |Two\n|===', ['One', 'Two']);
});

describe('commit messages', () => {
  reads('takes the comment mark from git’s comments', 'gitcommit', 'Add tabs\n\n#1 is done\n\n; On branch abc\n;\n', [
    'Add tabs',
    '#1 is done',
  ]);
  reads('takes the comment mark from the scissors', 'gitcommit', 'Add tabs\n// abc\n// -------- >8 --------\ndef', [
    'Add tabs',
  ]);
  reads('keeps a closing list', 'gitcommit', 'Add tabs\n\n* one\n* two\n', ['Add tabs', 'one', 'two']);
  reads('has trailers only at its end', 'gitcommit', 'Add\n\nSide-effect: one\n\nAcked-by: Abc\n  Def\n', [
    'Add',
    'Side-effect: one',
  ]);
  reads('has no trailers among sentences', 'gitcommit', 'Add\n\nOne\nFixes: two\n', ['Add', 'One Fixes: two']);
  reads('has git’s own trailers even there', 'gitcommit', 'Add\n\nOne\nSigned-off-by: Abc\n', ['Add', 'One']);
  reads(
    'skips the prefix, trailers, comments and diff',
    'gitcommit',
    'feat(ui): Add tabs\n\nThey wrap\nnow.\n\nReviewed-by: Abc\n# note\ndiff --git a b\n\n+xyz',
    ['Add tabs', 'They wrap now.'],
  );
});

describe('A sentence', () => {
  reads('goes on after a footnote', 'latex', 'The cat\\footnote{A small one.} sat down.', [
    'The cat sat down.',
    'A small one.',
  ]);
});

describe('A kernel', () => {
  const cells = [{ cell_type: 'code', source: ['# Open the door'] }];
  reads(
    'may be named with a capital',
    'ipynb',
    JSON.stringify({ cells, metadata: { kernelspec: { language: 'Python' } } }),
    ['Open the door'],
  );
});
