import assert from 'node:assert/strict';
import { cases, reportOn } from '../support/marked.ts';

const android = (content: string): string => `<resources>${content}</resources>`;

describe('gettext', () => {
  cases(
    {
      'checks a message, its plural and its note': [
        'msgid "The «adress>address» is not valid"\nmsgstr ""',
        'msgid "One page"\nmsgid_plural "%d pages were «deleeted>deleted»"\nmsgstr[0] ""',
        '#. Shown at the «begining>beginning»\nmsgid "Start"\nmsgstr ""',
      ],
      'joins the lines of a message': 'msgid ""\n"Choose a fol"\n"der for the «libary>library»\\n"\nmsgstr ""',
      'checks an English translation':
        'msgid ""\nmsgstr "Language: en_GB\\n"\n\nmsgid "a"\nmsgstr "Choose a «diffrent>different» name"',
      'leaves out references, contexts and old entries':
        '#: src/wndw.c:3\nmsgctxt "toolbr"\nmsgid "Open the file"\nmsgstr ""\n\n#~ msgid "An old mesage"',
      'leaves alone a translation in an unknown language': 'msgid "Address"\nmsgstr "Adresse"',
    },
    { languageId: 'po' },
  );
});

describe('properties', () => {
  cases(
    {
      'checks values and comments': ['a.b = Your «acount>account» is locked', '! Shown at the «begining>beginning»'],
      'checks a label of one word': 'button.next=«Contineu>Continue»',
      'follows a continued line': 'a = Your account is locked \\\n    until «tomorow>tomorrow»',
      'doubles an apostrophe for MessageFormat': "a = The file {0} «doesnt>doesn''t» exist",
      'checks each choice': 'a = {0,choice,0#There are no «mesages>messages»|1#There is one message}',
      'leaves out keys and settings': 'spring.datasorce.usr=postgre\njvm.args=-Xmx2g -Dfoo=bar\nauthor=Jonh',
    },
    { languageId: 'properties' },
  );
});

describe('JSON', () => {
  cases(
    {
      'checks a label of one word': [
        '{ "next": "«Contineu>Continue»" }',
        '{ "wait": "«Loadng>Loading»…" }',
        '{ "step2": "«Contineu>Continue»" }',
        '{ "password": "«Pasword>Password»" }',
      ],
      'leaves out settings and names': '{ "mode": "Fullscren", "author": "Jonh", "level": "verbos", "FRA": "Frnace" }',
      'checks each branch of a select and a plural':
        '{ "a": "{who, select, male {He «repleid>replied»} other {{n, plural, offset:1 =0 {Nobody replied} other {# people «answerd>answered»}}}}" }',
      'takes a branch for the end of its word': '{ "a": "Choose {n} categor{n, plural, one {y} other {ies}}" }',
    },
    { languageId: 'json', literals: false },
  );
  cases(
    {
      'checks every value of a message file': '{ "name": "«libary>library»", "list": ["«Contineu>Continue»"] }',
      'checks a description, and no other note':
        '{ "a": "Hello {usr}", "@a": { "description": "A short «greting>greeting»", "placeholders": { "usr": { "example": "Jonh" } } } }',
      'leaves out placeholders, tags and date formats':
        '{ "a": "Send {{usr}} the <lnk>file</lnk> at %(tme)s", "b": "dd MMM yyyy" }',
    },
    { languageId: 'arb' },
  );
});

describe('YAML', () => {
  cases(
    {
      'checks a label of one word': 'buttons:\n  next: «Contineu>Continue»',
      'checks every value under a language': 'en:\n  name: «libary>library»\n  order: [:mnth, :yr]',
      'checks the branches of a plural': "a: '{n, plural, one {It «doesnt>doesn''t» fit} other {They do not fit}}'",
      'leaves out settings': 'kind: Deploymnt\nlevel: verbos\nes:\n  host: elstic',
    },
    { languageId: 'yaml', literals: false },
  );
});

describe('resources in XML', () => {
  cases(
    {
      "checks Android's strings, plurals and arrays": [
        android('<string name="nxt">«Contineu>Continue»</string>'),
        android('<plurals name="a"><item quantity="one">%1$d new «mesage>message»</item></plurals>'),
        android('<string-array name="a"><item>«Montly>Monthly»</item><item>montly_plan</item></string-array>'),
      ],
      'escapes an apostrophe for Android': android('<string name="a">The file «doesnt>doesn\\\'t» exist</string>'),
      'leaves out what Android does not show': android(
        '<string name="a" translatable="false">Contineu</string><string name="b">@string/contineu</string>',
      ),
      "checks .NET's values, but not its data":
        '<root><data name="a"><value>«Contineu>Continue»</value></data><data name="b" type="c"><value>Botom</value></data></root>',
      "checks GTK's and Qt's forms": [
        '<object><property name="label" translatable="yes">«Con_tineu>Con_tinue»</property></object>',
        '<widget><property name="text"><string>«Con&amp;tineu>Con&amp;tinue»</string></property></widget>',
      ],
    },
    { languageId: 'xml' },
  );
});

describe("Apple's strings", () => {
  cases(
    { 'checks values, and not keys': '"acount" = "Your «libary>library» has %@ books";' },
    { languageId: 'strings' },
  );
});

describe('marks inside a word', () => {
  cases({
    'do not split a word of prose': [
      'You may [s]ave, e(x)it or [d]iscard the changes. [T]hese are lost.',
      'You may [con]tinue or <d>iscard the changes.',
      'Open the Pre_ferences or the Pre&&ferences window.',
    ],
    'are not a prefix in brackets': 'It can (de)«serialze>serialize» the data.',
  });
  cases(
    {
      'are kept by a fix': [
        'msgid "«Doc_umnets>Doc_uments»"',
        'msgid "&«Docuemnts>Documents»"',
        'msgid "Press a key to «[d]iscrad>[d]iscard» the changes"',
      ],
      'raise no alarm in a label': 'msgid "Cu&stomize"\n\nmsgid "Cance_l"\n\nmsgid "R&D for user_nme"',
    },
    { languageId: 'po' },
  );
  cases({ 'are read in XAML': '<Button Content="«Doc_umnets>Doc_uments»" />' }, { languageId: 'xml' });
  cases(
    {
      'are read in the labels of code': [
        'void f() { tr("«Doc&umnets>Doc&uments»"); }',
        'void f() { g(_("_«Docuemnts>Documents»")); }',
        'void f() { ask("[s]ave or «[d]iscrad>[d]iscard» the changes?"); }',
      ],
      'are not looked for in names': 'void f() { g("Doc_umnets"); g("No column Usr_name here"); g("[a]bcdf"); }',
    },
    { languageId: 'cpp' },
  );
});

describe('Astro', () => {
  cases(
    {
      'checks the script, the markup and the markup in an expression': [
        '---\n// Fetch the «artciles>articles» first.\n---\n<p>Hello</p>',
        '<ul>{itms.map((itm) => <li>Read the «artcile>article» by {itm.usr}</li>)}</ul>',
        '<p>{cnt < 1 ? "There is nothing to «dispaly>display»" : cnt}</p>',
      ],
      'leaves out code and styles': '<p class={`btn ${actv} lrge`}>Hello {usr.nme}</p><style>.lrge { top: 0 }</style>',
    },
    { languageId: 'astro' },
  );
});

describe('Terraform', () => {
  cases(
    {
      'checks comments and descriptions': [
        '# Creates the «netwrok>network» first.',
        'description = "The «adress>address» of ${join(" nd ", var.srvs)}"',
        'description = <<-EOT\n  The «adress>address» of the server.\n  EOT',
      ],
      'leaves out names, commands and scripts':
        'resource "aws_instnce" "wbe" {\n  command = "systemctl restrt ngnx"\n  user_data = <<EOF\n# a coment\nEOF\n}',
    },
    { languageId: 'terraform', literals: false },
  );
});

describe('Elixir', () => {
  cases(
    {
      'checks comments, documentation and strings': [
        '# Creates the «netwrok>network» first.',
        '@doc ~S"""\nReturns the «adress>address» of `usr`.\n"""',
        'raise "The «adress>address» of #{inspect(usr)} is missing"',
      ],
      'leaves out doctests, patterns and lists of words':
        '@doc """\niex> fetch the adress\nthe adress\n"""\nx = {~r/the adress/, ~w(the adress), :adress, ?#}',
    },
    { languageId: 'elixir', literals: false },
  );
});

describe('automatic fixes in these formats', () => {
  const sentence = 'You will recieve a letter from the bank.';
  const isAutomatic = async (languageId: string, template: string): Promise<boolean> => {
    const { problems } = await reportOn(template.replace('TEXT', sentence), { languageId });
    assert.equal(problems.length, 1);
    return problems[0].automaticEdit() !== undefined;
  };

  for (const [languageId, safe, unsafe] of [
    ['po', '#. TEXT\nmsgid "Hello"', 'msgid "TEXT"'],
    ['properties', '# TEXT', 'a = TEXT'],
    ['arb', '// TEXT\n{}', '{ "a": "TEXT" }'],
    ['yaml', '# TEXT', 'en:\n  a: TEXT'],
    ['strings', '/* TEXT */', '"a" = "TEXT";'],
    ['xml', '<p>TEXT</p>', android('<string name="a">TEXT</string>')],
    ['astro', '<p>TEXT</p>', '<p>{"TEXT"}</p>'],
    ['terraform', '# TEXT', 'description = "TEXT"'],
    ['elixir', '@doc """\nTEXT\n"""', 'raise "TEXT"'],
  ]) {
    it(`change running text in ${languageId}, and never a message`, async () =>
      assert.deepEqual([await isAutomatic(languageId, safe), await isAutomatic(languageId, unsafe)], [true, false]));
  }
});

describe('ICU’s quoting', () => {
  cases(
    { 'takes a brace’s meaning away': `{"a": "Type '{' to open the «wndow>window», and '}' to close it"}` },
    { languageId: 'arb' },
  );
});
