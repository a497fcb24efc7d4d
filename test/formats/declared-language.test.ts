import assert from 'node:assert/strict';
import { read } from './read.ts';

const CUE = '00:01.000 --> 00:02.000';

/** Each span's text, after its language if it has one. */
const CASES: [languageId: string, source: string, spans: string[]][] = [
  ['markdown', '---\ntitle: Eins\nlang: de_CH\n---\nZwei\n\n<!-- Three -->', ['de-CH Eins', 'de-CH Zwei', 'Three']],
  ['markdown', '---\nlang: lua\n---\nOne', ['One']],
  ['markdown', '---\nlanguage: de\n---\nOne', ['One']],
  ['typst', 'One\n#set text(lang: "de", region: "at")\nZwei', ['One', 'de-AT Zwei']],
  ['typst', '#block[\n#set text(lang: "fr")\nUn\n]\n\nTwo', ['fr Un', 'Two']],
  ['typst', '#text(lang: "fr")[Un]\n\n#raw(lang: "de", "a")\n\nTwo', ['fr Un', 'Two']],
  ['org', '#+TITLE: Eins\n#+LANGUAGE: de\n\nZwei', ['de Eins', 'de Zwei']],
  ['bibtex', '@book{a, title = {Eins}, langid = {ngerman}}\n@book{b, title = {Two}}', ['de Eins', 'Two']],
  ['latex', '\\usepackage[english,ngerman]{babel}\n\\begin{document}\nGr"o"se\n\\end{document}', ['de Größe']],
  ['latex', '% !TeX spellcheck = fr_FR\nUn', ['fr-FR Un']],
  ['latex', '\\setmainlanguage{dutch}\n\nEen\n\n\\selectlanguage{british}\nTwo', ['nl Een', 'en-GB Two']],
  ['vtt', `WEBVTT\nLanguage: fra\n\n${CUE}\nUn <lang de>Zwei</lang> trois`, ['fr Un', 'de Zwei', 'fr trois']],
];

describe('a declared language', () => {
  for (const [languageId, source, expected] of CASES) {
    it(`is found in ${languageId}: ${JSON.stringify(source)}`, async () => {
      const { spans } = await read(languageId, source);
      assert.deepEqual(
        spans.map(({ language, text }) => (language ? `${language} ${text}` : text)),
        expected,
      );
    });
  }
});
