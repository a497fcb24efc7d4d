const lines = (...parts: string[]): string => parts.join('\n') + '\n';

/** A comment over two lines, then a statement that holds a string. */
function script(languageId: string, marker: string, statement: string): { languageId: string; source: string } {
  const source = lines(`${marker} Remember the previous position before`, `${marker} the window changes its height.`, statement.replace('TEXT', 'Something important happened yesterday'));
  return { languageId, source };
}

/** One realistic document for each format, spelled correctly. */
export const SAMPLES: { languageId: string; source: string }[] = [
  {
    languageId: 'plaintext',
    source: lines('The committee discussed several important questions', 'before the afternoon meeting.', '', 'Everyone received a different answer.'),
  },
  {
    languageId: 'markdown',
    source: lines(
      '---', 'title: Planning a vegetable garden', 'slug: veg-grdn', '---', '',
      '# Choosing the position', '',
      'Most **vegetables** need sunlight, so read [the *complete* instructions](./instr.md "Further reading")', 'before running `grdn --init` in the caf&eacute;.', '',
      '> Remember that different plants', '> prefer different conditions.', '',
      '- [x] Measure the available space', '- Calculate $a_{ij}$ for every <b>separate</b> border', '',
      '| Season | Description |', '|---|---|', '| Summer | Frequent watering |', '',
      '```sh', 'grdn plnt --all', '```',
    ),
  },
  {
    languageId: 'mdx',
    source: lines("import { Tabs } from './tbs.js'", '', '# Installing the package', '', '<Tabs items={[1, 2]}>', '    Choose between {opts.length} different versions.', '</Tabs>'),
  },
  {
    languageId: 'html',
    source: lines(
      '<!doctype html>', '<html lang="en"><head><title>Opening hours</title><style>.btnx { color: red }</style></head>', '<body>', '<!-- Navigation belongs here -->',
      '<p class="ldx">The restaurant is <em>usually</em> closed during&nbsp;January.</p>', "<img src='frnt.png' alt='Photograph of the entrance'>", '<pre>mkdr -p</pre>', '</body></html>',
    ),
  },
  {
    languageId: 'vue',
    source: lines('<template>', '  <p>Welcome back, {{ usr.name }}, to your personal library.</p>', '</template>', '<script setup>', '// Remember the selected category.', 'const category = ref(0);', '</script>'),
  },
  {
    languageId: 'xml',
    source: lines('<?xml version="1.0"?>', '<project>', '  <!-- Describes the finished product -->', '  <artifactId>grdn</artifactId>', '  <description>Software for planning &amp; measuring gardens</description>', '</project>'),
  },
  {
    languageId: 'latex',
    source: lines(
      '\\documentclass{article}', '\\usepackage{amsmath}', '\\begin{document}', '\\section{Introduction}\\label{sec:intr}', '% Mention the earlier experiments',
      'Previous \\emph{research}~\\cite{abc01} measured $x_{ij}$ under different conditions.\\footnote{Details appear elsewhere.}', '',
      '\\begin{equation}', 'abc = def', '\\end{equation}', '\\end{document}',
    ),
  },
  {
    languageId: 'restructuredtext',
    source: lines(
      'Installation', '============', '', 'Download the **complete** package with :func:`pkg.ftch`, following `these instructions <https://example.com>`_::', '', '    pkg ftch', '',
      '.. note:: Previous versions behave differently.', '', '.. code-block:: sh', '', '   pkg instl',
    ),
  },
  {
    languageId: 'asciidoc',
    source: lines('= Getting started', ':toc: left', '', 'Download the *complete* package with `pkg ftch`, following <<instl,these instructions>>.', '', 'NOTE: Previous versions behave differently.', '', '----', 'pkg instl', '----'),
  },
  {
    languageId: 'git-commit',
    source: lines('fix(prsr): Remember the previous position', '', 'Several customers reported that the window', 'returned to the beginning.', '', 'Signed-off-by: A Person <a@example.com>', '# Lines like this are ignored.'),
  },
  {
    languageId: 'ipynb',
    source: JSON.stringify(
      {
        cells: [
          { cell_type: 'markdown', source: ['# Measuring rainfall\n', '\n', 'The "morning" readings are **usually** higher.'] },
          { cell_type: 'code', outputs: [], source: ['# Calculate the monthly average\n', 'np.mean(rdngs)'] },
        ],
      },
      undefined,
      1,
    ),
  },
  {
    languageId: 'javascript',
    source: lines(
      "import { rndr } from 'rndr';", '', '// Remember the previous position before', '// the window changes its height.', 'export function restorePosition(element) {',
      "  if (!element) throw new Error('Something important is missing');", '  return <p title="Current position">Scrolled <b>exactly</b> {element.top} pixels</p>;', '}',
    ),
  },
  {
    languageId: 'typescript',
    source: lines(
      '/**', ' * Collects the purchases of one customer', ' * until the payment arrives.', ' * @param {Cfg} options the delivery preferences', ' */', 'export class ShoppingBasket {',
      '  private quantity = 0;', '', '  describe(currency: string): string {', '    // Nothing is calculated before the payment.', '    return `Your basket contains ${this.quantity} different products\\n`;', '  }', '}',
    ),
  },
  {
    languageId: 'typescriptreact',
    source: lines('// Greets a returning customer.', 'export const Greeting = (properties: Props) => (', '  <section className="grt-lg">', '    Welcome back to your <em>personal</em> library', '  </section>', ');'),
  },
  {
    languageId: 'python',
    source: lines(
      'import os', '', 'class Thermometer:', '    """Measures the temperature outside.', '', '    >>> Thermometer().rd()', '    """', '', '    def describe(self, precision):',
      '        # Negative numbers are perfectly normal', '        # during the winter.', "        return f'Currently {self.val:.1f} degrees outside'",
    ),
  },
  {
    languageId: 'rust',
    source: lines(
      'use std::fmt;', '', '/// Counts the passengers waiting', '/// on the platform.', 'pub struct Platform {', '    passengers: usize,', '}', '', 'impl Platform {', "    fn announce<'a>(&'a self) {",
      '        println!("Another {} passengers arrived", self.passengers);', '    }', '}',
    ),
  },
  {
    languageId: 'go',
    source: lines('package main', '', 'import "fmt"', '', '// Remember the previous position before', '// the window changes its height.', 'func restorePosition(distance int) {', '\tfmt.Printf("Scrolled another %d pixels\\n", distance)', '}'),
  },
  {
    languageId: 'java',
    source: lines('/** Collects the purchases of one {@link Cstmr} until the payment arrives. */', 'class Basket {', '  private int quantity;', '', '  String describe() {', '    return "Several different products";', '  }', '}'),
  },
  {
    languageId: 'c',
    source: lines('#include <stdio.h>', '', '/* Remember the previous position before', ' * the window changes its height. */', 'static void restore_position(int distance) {', '  printf("Scrolled another %d pixels\\n", distance);', '}'),
  },
  {
    languageId: 'cpp',
    source: lines('namespace weather {', '// Measures the temperature outside.', 'class Thermometer {', '  double precision;', '  void describe() { std::cout << "Currently freezing outside"; }', '};', '}'),
  },
  {
    languageId: 'php',
    source: lines('<h1>Personal library</h1>', '<?php', '// Greets a returning customer.', 'function welcome($customer) {', '  echo "Welcome back, $customer, to your collection";', "  return 'Nothing happened';", '}'),
  },
  {
    languageId: 'yaml',
    source: lines('# Settings for the nightly release', 'steps:', '  - name: Publish the finished package', '    run: npm pub --tag nxt', "    summary: 'Nothing important happened'", '    notes: |', '      Remember the previous version.'),
  },
  { languageId: 'json', source: lines('{', '  // Settings for the nightly release', '  "name": "grdn",', '  "description": "Software for planning gardens"', '}') },
  { languageId: 'css', source: lines('/* Remember the previous position before', '   the window changes its height. */', '.note::after { content: "Something important happened"; }') },
  { languageId: 'ocaml', source: lines('(* Remember the previous position. *)', 'let m = "Something important happened"') },
  { languageId: 'pascal', source: lines('(* Remember the previous position. *)', "writeln('Something important happened');") },
  { languageId: 'a-language-nobody-knows', source: lines('proc frb(x) => x.qz', '~~ Remember the previous position before scrolling') },
  script('csharp', '///', 'var m = "TEXT";'),
  script('kotlin', '//', 'val m = "TEXT ${x.y}"'),
  script('scala', '//', 'val m = "TEXT"'),
  script('dart', '//', "var m = 'TEXT';"),
  script('objective-c', '//', 'NSLog(@"TEXT");'),
  script('glsl', '//', 'float x = 1.0;'),
  script('swift', '//', 'let m = "TEXT \\(x)"'),
  script('ruby', '#', 'puts "#{x} TEXT"'),
  script('crystal', '#', 'puts "TEXT"'),
  script('lua', '--', "print('TEXT')"),
  script('shellscript', '#', 'echo "TEXT in $dir"'),
  script('makefile', '#', 'all: main.o'),
  script('powershell', '#', "Write-Host 'TEXT'"),
  script('sql', '--', "INSERT INTO log VALUES ('TEXT');"),
  script('mysql', '#', "INSERT INTO log VALUES ('TEXT');"),
  script('scss', '//', '$m: "TEXT";'),
  script('less', '//', '@m: "TEXT";'),
  script('toml', '#', 'description = "TEXT"'),
  script('dockerfile', '#', 'LABEL description="TEXT"'),
  script('ini', ';', 'key=value'),
  script('clojure', ';;', '(println "TEXT")'),
  script('cmake', '#', 'message("TEXT")'),
  script('coffeescript', '#', "m = 'TEXT'"),
  script('d', '//', 'auto m = "TEXT";'),
  script('elm', '--', 'm = "TEXT"'),
  script('erlang', '%%', 'm() -> "TEXT".'),
  script('fortran', '!', 'x = 1'),
  script('fsharp', '//', 'let m = "TEXT"'),
  script('groovy', '//', "def m = 'TEXT'"),
  script('haskell', '--', 'm = "TEXT"'),
  script('julia', '#', 'm = "TEXT"'),
  script('lisp', ';;', '(print "TEXT")'),
  script('nginx', '#', 'listen 80;'),
  script('matlab', '%', 'x = 1;'),
  script('perl', '#', 'print "TEXT";'),
  script('proto', '//', 'message M {}'),
  script('r', '#', 'm <- "TEXT"'),
  script('scheme', ';;', '(display "TEXT")'),
  script('tcl', '#', 'set x 1'),
  script('vb', "'", 'Dim m = "TEXT"'),
  script('verilog', '//', '$display("TEXT");'),
  script('vhdl', '--', 'x <= y;'),
];
