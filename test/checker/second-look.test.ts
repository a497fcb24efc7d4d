import assert from 'node:assert/strict';
import { cases, check, reportOn, unmarked } from '../support/marked.ts';

/** A test for each language and marked text. */
function inLanguages(table) {
  for (const [languageId, marked] of table)
    it(`${languageId}: ${marked.slice(0, 50).replaceAll('\n', ' ')}`, () => check(marked, { languageId }));
}

const ANYWHERE = [
  ['python', 'kinds = {"«langauge>language»": "text/«paramter>parameter»"}\n'],
  ['go', 'package a\n\ntype A struct {\n\tB int `yaml:"«lenght>length»,omitempty"`\n}\n'],
  ['javascript', '// eslint-disable-next-line no-eval -- «becuase>because»\nrun();\n'],
  ['json', '{ "max«Lenght>Length»": 3 }'],
  ['yaml', '«enviroment>environment»: «develpment>development»\n'],
  ['shellscript', 'MAX_«LENGHT>LENGTH»=3\n'],
  ['rust', '/// See `wait_for_«reponse>response»`.\nfn f() {}\n'],
  ['c', '/* Calls tftp_«recieve>receive» first. */\nint a;\n'],
  ['markdown', '```\n«conection>connection» refused\n```\n\n    open --«sucess>success»\n'],
  ['markdown', '```python\nx = "# nto this"  # Open the «wndow>window» first\n```\n'],
  ['restructuredtext', '.. code-block:: lua\n\n   -- Open the «wndow>window» first\n   local «lenght>length»\n'],
  ['asciidoc', '[source,ruby]\n----\n# Open the «wndow>window» first\n----\n'],
  ['html', '<script>\n// Open the «wndow>window» first\n</script>\n<pre>«conection>connection»</pre>'],
];

describe('The second look', () => {
  describe('finds a plain misspelling', () => inLanguages(ANYWHERE));

  describe('leaves alone', () =>
    inLanguages([
      ['javascript', 'import { recieve } from "langauge";\nrecieve(reply.lenght, a["recieve"]);\n'],
      ['python', 'a = ["https://example.org/recieve", "../langauge/a.txt", "conection.json", "\\\\include"]\n'],
      ['python', 'a = ["PostgreSQL", "setDTthreads", "7fd53ba042e413651f4898adedd0d8c1"]\n'],
      ['c', '/* Copyright 2020 Lenght Smith */\nint a;\n'],
      ['markdown', '```diff\n-recieve\n+receive\n```\n\nRename `recieve` now.\n'],
      ['vue', '<p spellcheck="false">recieve</p>\n'],
      ['html', '<pre translate="no">recieve</pre>\n'],
      ['python', 'run(match=r"(W|w)indows must be in the range")\n'],
    ]));

  it('fixes nothing unasked', async () => {
    for (const [languageId, marked] of ANYWHERE) {
      const { problems } = await reportOn(unmarked(marked), { languageId });
      assert.ok(problems.length > 0 && problems.every((problem) => !problem.automaticEdit()), languageId);
    }
  });

  it('renames a variable in all its uses', async () => {
    const { problems } = await reportOn('LENGHT=3\nexport LENGHT\n', { languageId: 'sh' });
    assert.equal(problems[0].fixes()[0].edits.length, 2);
  });

  for (const setting of ['literals', 'strings', 'identifiers'])
    it(`is off without ${setting}`, () => check('{ "lenght": 3 }', { languageId: 'json', [setting]: false }));

  it('obeys a word list', () => check('{ "lenght": 3 }', { languageId: 'json', words: ['lenght'] }));
});

describe('A well-known misspelling', () => {
  cases({
    'is found though a list of rare words has it': 'The tree is «builded>built» and then «splitted>split».',
    'is found where a space was lost': 'Close the door.«Seperate>Separate» the two parts. See http.Client for more.',
    'may have a letter of another alphabet': 'Type the «pаssword>password» again.',
  });

  inLanguages([
    ['java', 'class A { void f() { b.getLenght(); b.lenght = b.lenght; say("Give the «lenght>length» first"); } }'],
  ]);
});

describe('Names are checked where they are defined', () =>
  inLanguages([
    [
      'csharp',
      'class «Wndow>Window» { List<int> «Lenght>Length» { get; } public override void Recieve() { Opne(); } }',
    ],
    ['kotlin', 'fun String.«recieve>receive»(«lenght>length»: Int) = opne(wndow = 1)\noverride fun colse() {}\n'],
    ['swift', 'func «recieve>receive»(«lenght>length»: Int) { opne(wndow: size) }\n'],
    ['ruby', 'def self.«recieve>receive»(«lenght>length»)\n  @«wndow>window» = opne\nend\n'],
    ['dart', 'int «recieve>receive»(int «lenght>length») => opne();\n@override\nvoid colse() {}\n'],
    ['lua', 'function M.«recieve>receive»(«lenght>length»)\n  local «wndow>window» = opne()\nend\n'],
    ['r', '«recieve>receive» <- function(«lenght>length») opne(wndow = 1)\n'],
    ['sql', 'CREATE TABLE «custmer>customer» (\n  «adress>address» text\n);\nSELECT opne FROM colse;\n'],
    ['proto', 'message «Custmer>Customer» {\n  Opne «adress>address» = 1;\n}\n'],
  ]));

describe('More formats are read', () => {
  inLanguages([
    ['zig', '/// Open the «wndow>window».\nconst a =\n  \\\\ it"s // nto\n;\n'],
    ['nix', "/* Open the\n   «wndow>window». */\n{ a = ''\n  # nto ths\n''; }\n"],
    ['nim', '#[ Open the «wndow>window» ]#\necho "Close the «wndow>window» now"\n'],
    ['gleam', '/// Open the «wndow>window».\npub fn opn() {}\n'],
    ['solidity', '/**\n * Open the «wndow>window».\n */\ncontract A {}\n'],
    ['graphql', '"""\nOpen the «wndow>window».\n"""\ntype A { b: Int }\n'],
    ['bat', ':: Open the «wndow>window»\nREM Close the «wndow>window»\nset opn=1\n'],
    ['some-new-language', '-- Open «wndow>window»\nopn x\n'],
    [
      'razor',
      '@* A «wndow>window» *@\n@if (opn) {\n  <p>The «wndow>window» of @Model.Opne(a) is me@example.org</p>\n}\n',
    ],
    ['erb', '<%# A «wndow>window» %>\n<p>The <%= opne a > b %> «wndow>window»</p>\n'],
    ['jsp', '<%-- A «wndow>window» --%>\n<p>The ${opne} «wndow>window»</p>\n'],
    ['twig', '{# A «wndow>window» #}\n<p>The {{ opne({a: 1}) }} «wndow>window»</p>\n'],
    ['heex', '<.card opn={@opne}>The «wndow>window»</.card>\n'],
    ['pug', 'ul.opne\n  li(a="b") The «wndow>window» #{opne}\n  - var opne\nscript.\n  opne it\n'],
    ['man', '.SH NAME\n.TP\n.B \\-opne\nShuts the \\fB«wndow>window»\\fP of \\fIopne\\fP.\n'],
    ['texinfo', '@section The «wndow>window»\n@cindex opne\nRun @code{opne}.\n@example\nopn\n@end example\n'],
    ['rd', '\\name{opne}\n\\arguments{\n  \\item{opne}{The \\strong{W}ide «wndow>window».}\n}\n\\itemize{}\n'],
    ['perl', 'opne();\n\n=head2 The «wndow>window»\n\nCall C<opne>.\n\n  opn();\n\n=cut\n\n# A «wndow>window»\n'],
    ['mail', 'To: opne\n\n> The wndow is open.\nShut the «wndow>window».\n'],
    ['latex', '\\lettrine[lines=2]{W}{hen the «wndow>window»} is open, it is cold.'],
    ['r', "#' Open the «wndow>window»\n#' @importFrom purrr keep\nf <- 1\n"],
  ]);

  it("reads a notebook's code in its kernel's language", () => {
    const cells = [{ cell_type: 'code', source: ['-- Open the «wndow>window»\n', 'opn = 1'] }];
    return check(JSON.stringify({ cells, metadata: { kernelspec: { language: 'haskell' } } }), { languageId: 'ipynb' });
  });
});
