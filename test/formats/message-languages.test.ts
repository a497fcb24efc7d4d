import assert from 'node:assert/strict';
import { languageOfPath, languageOfSpan } from '../../server/formats/messages/path-language.ts';
import { edit, read, textsOf } from './read.ts';

const TRANSLATIONS: Record<string, string> = {
  'po/de.po': 'de',
  'po/sr@latin.po': 'sr-Latn',
  'locale/pt_BR/LC_MESSAGES/shop.po': 'pt-BR',
  'src/messages_fr.properties': 'fr',
  'src/LocalStrings_zh_CN.properties': 'zh-CN',
  'public/locales/it/cart.json': 'it',
  'C:\\shop\\i18n\\cs.json': 'cs',
  '_locales/es_419/messages.json': 'es-419',
  'content/fr/home.json': 'fr',
  'config/locales/devise.is.yml': 'is',
  'package.nls.ja.json': 'ja',
  'lib/l10n/app_es.arb': 'es',
  'res/values-pt-rBR/strings.xml': 'pt-BR',
  'res/values-b+sr+Latn/strings.xml': 'sr-Latn',
  'res/values-iw/strings.xml': 'he',
  'Properties/Resources.ru.resx': 'ru',
  'Strings/en-US/Resources.resw': 'en-US',
  'zh-Hans.lproj/Localizable.strings': 'zh-Hans',
  'src/locales/de.ts': 'de',
  'lang/nl/auth.php': 'nl',
  'i18n/fr/docs/guide.md': 'fr',
  'i18n/ua/home.json': 'und',
};

const OTHER_FILES = [
  ...'it is cs ts sh go el es pl hr'.split(' ').flatMap((folder) => {
    const names = ['main.ts', 'README.md', 'messages.json', 'data.yml', 'Messages.properties', 'Resources.resx'];
    return names.map((name) => `src/${folder}/${name}`);
  }),
  'src/de/parser.rs',
  'src/main/resources/de/Messages.properties',
  'languages/ts/grammar.json',
  'lang/cs/Parser.ts',
  'i18n/ts/index.ts',
  'i18n/index.js',
  'locales/package.json',
  'messages/sign-in.json',
  'application-it.properties',
  'res/values/strings.xml',
  'res/values-night/strings.xml',
  'Base.lproj/Main.strings',
  'po/shop.pot',
  'id.json',
];

/** Each span as `language: text`. */
async function spansOf(languageId: string, source: string): Promise<string[]> {
  const reading = await read(languageId, source);
  return textsOf(reading).map((text, index) => `${reading.spans[index].language ?? 'any'}: ${text}`);
}

function declares(title: string, languageId: string, source: string, expected: string[]): void {
  it(title, async () => assert.deepEqual(await spansOf(languageId, source), expected));
}

describe('the language of a path', () => {
  for (const [path, tag] of Object.entries(TRANSLATIONS))
    it(`is ${tag} for ${path}`, () => assert.equal(languageOfPath(path), tag));

  it('is none for ordinary source, and for the original messages', () =>
    assert.deepEqual(OTHER_FILES.filter(languageOfPath), []));

  it('yields to what the file declares', () =>
    assert.equal(languageOfSpan({ kind: 'string', language: 'fr' }, 'de'), 'fr'));

  it('holds for messages, but not for comments or names', () => {
    const kinds = ['string', 'prose', 'comment', 'identifier'] as const;
    const languagesIn = (tag: string): unknown[] => kinds.map((kind) => languageOfSpan({ kind }, tag));
    assert.deepEqual(languagesIn('de'), ['de', 'de', 'und', undefined]);
    assert.deepEqual(languagesIn('en-GB'), ['en-GB', 'en-GB', undefined, undefined]);
  });
});

describe('the language that a document declares', () => {
  const entry = '#. In the menu\n# Bitte so lassen\nmsgid "Open"\nmsgstr "Öffnen"\n';
  declares('is in the header of a catalogue', 'po', `# Hans Huber\nmsgid ""\nmsgstr "Language: de_AT\\n"\n\n${entry}`, [
    'any: In the menu',
    'any: Open',
    'de-AT: Öffnen',
  ]);
  declares('is unknown without a header', 'po', 'msgid "Open"\nmsgstr "Öffnen"', ['any: Open', 'und: Öffnen']);
  declares('is left to the path, if that has one', 'po-translation', 'msgid "Open"\nmsgstr "Öffnen"', [
    'en: Open',
    'any: Öffnen',
  ]);
  declares("is ARB's locale", 'json', '{ "@@locale": "fr", "ok": "oui" }', ['fr: oui']);
  declares('is a key over the messages in YAML', 'yaml', 'de:\n  ok: ja\nit:\n  ok: Va bene\n  host: db', [
    'de: ja',
    'it: Va bene',
  ]);
  declares('is a key over the messages in JSON', 'arb', '{ "de": { "a": "ja" }, "it": { "a": "sì" }, "b": "no" }', [
    'de: ja',
    'it: sì',
    'any: no',
  ]);
  declares(
    'is the key of a text among its translations',
    'json',
    '{ "title": { "en": "Good day", "it": "Buon giorno" }, "hr": "Human resources" }',
    ['en: Good day', 'it: Buon giorno', 'any: Human resources'],
  );
  declares('is such a key in YAML too', 'yaml', 'title:\n  en: Good day\n  it: Buon giorno\nhr: Human resources', [
    'en: Good day',
    'it: Buon giorno',
    'any: Human resources',
  ]);
  declares(
    "is XLIFF's source and target",
    'xml',
    '<file source-language="en" target-language="es"><trans-unit><source>Open</source><target>Abrir</target></trans-unit></file>',
    ['en: Open', 'es: Abrir'],
  );
  declares(
    "is HTML's lang, for text and attributes",
    'html',
    '<html lang="de"><p>Ein <i lang="fr">petit</i> Haus</p><img alt="Das Dach"><p lang="en">A house</p></html>',
    ['de: Ein □ Haus', 'fr: petit', 'de: Das Dach', 'en: A house'],
  );
  declares('is not the English that templates leave on a page', 'html', '<html lang="en"><p>Ein Haus</p>', [
    'any: Ein Haus',
  ]);

  it('holds to the end of a long element, and follows an edit of the attribute', async () => {
    const source = `<div lang="de">\n${'<p>Ein Haus</p>\n'.repeat(2000)}</div><p>A house</p>`;
    const reading = await read('html', source);
    const languagesOf = ({ spans }: typeof reading): unknown[] => [...new Set(spans.map(({ language }) => language))];
    const start = source.indexOf('de');
    assert.deepEqual(languagesOf(reading), ['de', undefined]);
    assert.deepEqual(languagesOf(edit(reading, source, start, start + 2, 'nl').reading), ['nl', undefined]);
  });
});
