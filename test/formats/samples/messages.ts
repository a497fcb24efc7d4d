import { lines } from './lines.ts';

const CATALOGUE = lines(
  'msgid ""',
  'msgstr ""',
  '"Language: en_GB\\n"',
  '',
  '#. Appears before the window closes.',
  '#: src/wndw.c:12',
  'msgctxt "dlg"',
  'msgid "Something important happened to %s "',
  '"yesterday"',
  'msgstr "Remember the previous position"',
);
const PROPERTIES = lines(
  '# Appears before the window closes.',
  'wndw.title = Something important happened \\',
  '    to {0} yesterday',
  'wndw.count = {0,choice,0#Nothing remains|1#Several remain}',
);

export const MESSAGES = [
  { languageId: 'po', source: CATALOGUE },
  { languageId: 'po-translation', source: CATALOGUE },
  { languageId: 'properties', source: PROPERTIES },
  { languageId: 'properties-messages', source: PROPERTIES },
  {
    languageId: 'arb',
    source: lines(
      '{',
      '  "@@locale": "en",',
      '  "bsk": "{cnt, plural, one {Your basket holds one article} other {Your basket holds # articles}}",',
      '  "@bsk": { "description": "Appears above the basket", "placeholders": { "cnt": { "type": "int" } } }',
      '}',
    ),
  },
  {
    languageId: 'yaml-messages',
    source: lines(
      'en:',
      '  # Appears above the basket.',
      '  bsk: "Your basket holds %{cnt} articles"',
      '  ok: Continue',
    ),
  },
  {
    languageId: 'strings',
    source: lines('/* Appears above the basket. */', '"bsk.title" = "Your basket holds %@ different articles";'),
  },
  {
    languageId: 'xaml',
    source: lines(
      '<resources>',
      '  <string name="bsk">Your basket holds <xliff:g id="cnt">%d</xliff:g> <b>different</b> articles</string>',
      '  <plurals name="dys"><item quantity="one">Delivery takes another day</item></plurals>',
      '</resources>',
    ),
  },
];
