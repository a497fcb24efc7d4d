import assert from 'node:assert/strict';
import { edit, read, textsOf } from './read.ts';

const TOO_DEEP: Record<string, string> = {
  markdown: '>'.repeat(5000) + ' deep',
  javascript: 'x = ' + '['.repeat(5000),
  python: 'x = ' + '('.repeat(5000),
  html: '<div>'.repeat(5000),
  latex: '\\cite' + '{'.repeat(5000),
  json: '['.repeat(5000),
  astro: '{'.repeat(5000),
  elixir: 'x = ' + '['.repeat(5000),
  po: `msgid "${'{n, plural, other {'.repeat(5000)}"`,
  typst: '#f['.repeat(5000),
  bibtex: '@book{a, title = ' + '{'.repeat(5000),
};

describe('limits', () => {
  for (const [languageId, source] of Object.entries(TOO_DEEP)) {
    it(`names the setting when ${languageId} is nested too deep`, async () => {
      assert.match((await read(languageId, source)).notices.join(), /^Line 1: .*maxNesting/);
    });
  }

  it('skips only what is too deep, and reads it once the limit is raised', async () => {
    const source = 'f([[["far down"]]]);\ng("near by");';
    assert.deepEqual(textsOf(await read('javascript', source, 3)), ['near by']);
    assert.deepEqual(textsOf(await read('javascript', source, 4)), ['far down', 'near by']);
  });

  for (const [languageId, source, texts] of [
    ['typst', '#f[#g[#h[far down]]] near by', ['□ near by']],
    ['markdown', '!!! note\n\n    !!! note\n\n        !!! note\n\n            far down\n\nnear by', ['near by']],
  ] as const) {
    it(`reads on after what is too deep in ${languageId}`, async () => {
      const reading = await read(languageId, source, 2);
      assert.match(reading.notices.join(), /maxNesting/);
      assert.deepEqual(textsOf(reading), texts);
    });
  }

  for (const [languageId, source, notice] of [
    ['typst', 'One\n\n```\ntwo', /^Line 3: Raw text is never closed/],
    ['typst', '#f("one)\n\ntwo', /^Line 1: A string is never closed/],
    ['typst', '#f(1,\n\ntwo', /^Line 3: A bracket or a formula above is never closed/],
    ['org', '#+begin_src sh\n\none\n', /^Line 3: .*"#\+end_src"/],
    ['org', '#+begin_src sh\n* One\n#+begin_src sh\n#+end_src', /^Line 3: .*"#\+end_src"/],
    ['org', ':PROPERTIES:\none\n* Two', /^Line 3: .*":end:"/],
    ['bibtex', '@book{a, title = {One\n@book{b, title = {Two}}', /^Line 1: A value is never closed/],
  ] as const) {
    it(`says what is never closed in ${languageId}: ${JSON.stringify(source)}`, async () =>
      assert.match((await read(languageId, source)).notices.join(), notice));
  }

  it('still reads comments where the parser gives up', async () => {
    const reading = await read('typescript', ') ] : ) ] :\n'.repeat(1000) + '// still here\n');
    assert.match(reading.notices.join(), /too slow/);
    assert.deepEqual(textsOf(reading), ['still here']);
  });

  it('says that a very long line was skipped, and reads the next', async () => {
    const reading = await read('ruby', 'a,'.repeat(5000) + '\n# still here');
    assert.match(reading.notices.join(), /^Line 1: Dense code/);
    assert.deepEqual(textsOf(reading), ['still here']);
  });

  for (const [languageId, source, notice] of [
    ['terraform', 'a = 1\nb = <<EOT\n# lost', /^Line 2: A here-document has no end/],
    ['astro', '<p>One</p>\n<p>{a</p>\n<p>lost</p>', /^Line 2: An expression has no end/],
  ] as const) {
    it(`says where an unfinished part of ${languageId} hides the rest`, async () =>
      assert.match((await read(languageId, source)).notices.join(), notice));
  }

  for (const [languageId, before, after] of [
    ['json', '{ "a": "', '" }'],
    ['po', 'msgid "', '"'],
    ['properties', 'a = ', ''],
    ['strings', '"a" = "', '";'],
    ['terraform', 'description = "', '"'],
    ['ruby', 'puts "', '"'],
    ['sh', '# ', ''],
    ['toml', 'a = "', '"'],
    ['kotlin', '/* ', ' */'],
  ]) {
    it(`reads a long string or comment on one line of ${languageId}`, async () => {
      const text = 'some more words '.repeat(1000).trim();
      const reading = await read(languageId, before + text + after);
      assert.deepEqual([reading.notices, textsOf(reading).join(' ')], [[], text]);
    });
  }

  for (const languageId of ['plaintext', 'markdown', 'typst', 'org']) {
    it(`cuts a huge ${languageId} paragraph at sentences that an edit far away does not move`, async () => {
      const source = Array.from({ length: 2000 }, (_, index) => `Sentence ${index} ends here.`).join(' ');
      const reading = await read(languageId, source);
      const texts = textsOf(reading);
      assert.equal(texts.join(' '), source);
      assert.ok(texts.every((text) => text.length <= 4000 && text.endsWith('.')));
      assert.deepEqual(textsOf(edit(reading, source, 0, 0, 'A few more words. ').reading).slice(-8), texts.slice(-8));
    });
  }
});
