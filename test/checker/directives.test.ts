import assert from 'node:assert/strict';
import { cases, check, reportOn } from '../support/marked.ts';

describe('Directives', () => {
  cases({
    'silence a block, to the end if it is not closed': [
      'A «wndow>window».\nspellsense:disable\nA wndow.\nspellsense:enable\nA «wndow>window».',
      'SpellChecker: disable\nA wndow.',
    ],
    'silence a line, or the next': [
      'A wndow. cSpell:disable-line\rA «wndow>window».',
      'spellsense:disable-next-line\r\nA wndow.\r\nA «wndow>window».',
    ],
    'accept words in the whole document':
      "A Blorvish wndow's frame.\n\nspell-checker:ignore wndow, blorvish\nA «gardn>garden».",
    "accept Emacs's words": 'A wndow.\n\nLocalWords: wndow',
    "follow codespell's":
      'A wndow in a gardn. codespell:ignore\n' +
      'A wndow in a «gardn>garden». codespell:ignore wndow\nA «wndow>window».',
    'forbid words': 'cspell:flagWords crowd->group\nA «crowd>group» came.',
    'ignore a pattern': 'cspell:ignoreRegExp /wnd\\w+/g\nA wndow in a «gardn>garden».',
    'choose a dialect': 'cspell:locale en-GB\nA fine «color>colour».',
    'are not found in a sentence about spells': [
      'A new spell: disable traps.\nA «wndow>window».',
      '# spell: disable\nA wndow.',
    ],
    'are not found inside other words, or in backticks': [
      'Never misspell:disable\nA «wndow>window».',
      'Use `cspell:disable` for a «wndow>window».',
    ],
  });
});

describe('Settings', () => {
  it('accept and suggest words', () =>
    check("The Zorbulon's ship met a «Zorbulno>Zorbulon».", { words: ['Zorbulon'] }));

  it('accept ignored words without suggesting them', async () => {
    const [problem, ...others] = (await reportOn('A blorvish, blorvsh ship.', { ignoreWords: ['blorvish'] })).problems;
    assert.deepEqual(
      [problem.word, problem.fixes().some(({ text }) => text === 'blorvish'), others],
      ['blorvsh', false, []],
    );
  });

  it('forbid words and phrases, unless they are ignored', () =>
    check('«Utilize>Use» the «white list>allowlist», «simply>» and easily.', {
      forbiddenWords: { utilize: 'use', 'white list': ['allowlist'], simply: [], easily: [] },
      ignoreWords: ['easily'],
    }));

  it('forbid exactly what is written', () =>
    check("«Github>GitHub» and GitHub have «C++>Rust», C and C#, «foo_bar>», and the «boss>chief»'s «bosses>chiefs».", {
      forbiddenWords: ['Github->GitHub', 'C++->Rust', 'foo_bar', 'boss: chief'],
    }));

  it('forbid words with dots at their edges', () =>
    check('We use «.NET>JVM» for the net, «e.g.>say» here.', { forbiddenWords: ['.NET->JVM', 'e.g.->say'] }));

  it('accept a listed word that has a digit', () =>
    check('The w0rld is «r0und>round».', { channel: 'ocr', words: ['w0rld'] }));

  it('remember a doubled word only with its neighbours', async () => {
    const [{ acceptance }] = (await reportOn('This is the the thing.')).problems;
    await check('This is the the thing. We saw «the the>the» dog.', { words: [acceptance] });
  });

  it('turn comments, strings and identifiers off one by one', async () => {
    const source = '// Open the windw.\nconst lenghtOfRope = "Close the gardn gate now";';
    for (const [kind, left] of Object.entries({
      comments: ['lenght', 'gardn'],
      strings: ['windw', 'lenght'],
      identifiers: ['windw', 'gardn'],
    })) {
      assert.deepEqual(
        (await reportOn(source, { languageId: 'typescript', [kind]: false })).problems.map(({ word }) => word),
        left,
      );
    }
  });

  it('give each code its severity', async () => {
    const { problems } = await reportOn('The the letter came form my bnak.', {
      severity: { 'non-word': 'error', 'repeated-word': 'off' },
    });
    assert.deepEqual(
      problems.map(({ severity }) => severity),
      ['information', 'error'],
    );
  });
});

describe('An automatic fix', () => {
  const automatic = async (text) =>
    (await reportOn(text, { languageId: 'markdown' })).problems
      .filter((problem) => problem.automaticEdit())
      .map(({ word }) => word);

  it('is made for a certain slip, however often', async () =>
    assert.deepEqual(await automatic('It is definately so.\n\nWe [will definately go](a.md).'), [
      'definately',
      'definately',
    ]));

  it('is withheld where the spelling may have to stay', async () => {
    for (const text of [
      'See [it is definately so].\n\n[it is definately so]: a.md',
      '# We will definately go\n\nSee [above](#we-will-definately-go).',
      'She wrote "definately" there.',
      'It is definately [sic] so.',
      'Run `echo it is definately ',
      '$ echo it is definately so',
      'We met Ms Definately there.',
      '<name>Enviroment</name>',
      '<div><pre>\none\n\nit is definately so\n</pre></div>',
    ])
      assert.deepEqual(await automatic(text), [], text);
  });
});

describe('A heading among text in another language', () => {
  const french = '## Exemples\n\nCe projet est un outil pour les utilisateurs qui veulent une solution simple.\n\n';

  it('is left alone, while English is still checked', () =>
    check(`${french}Open the «wndow>window».`, { languageId: 'markdown' }));

  it('is not fixed automatically, even if most of the text is English', async () => {
    const { problems } = await reportOn(french + 'This is a tool for people who want a simple answer. '.repeat(5), {
      languageId: 'markdown',
    });
    assert.deepEqual(
      problems.map((problem) => [problem.word, problem.automaticEdit()]),
      [['Exemples', undefined]],
    );
  });
});

describe('Limits', () => {
  const LIMITS = [
    ['maxDocumentLength', 10, 'A wndow in the gardn.', 0],
    ['maxFindings', 2, 'A wndow in the gardn by the rivr.', 2],
    ['maxWordLength', 5, 'A wndow in the kitchenn.', 1],
  ];
  for (const [setting, value, text, found] of LIMITS) {
    it(`name ${setting} when it is passed`, async () => {
      const { problems, notices } = await reportOn(text, { [setting]: value });
      assert.equal(problems.length, found);
      assert.match(notices.join(), new RegExp(`raise ${setting}`));
    });
  }

  it('stop a pattern that would never end, and still apply the others', async () => {
    const { problems, notices } = await reportOn(`${'1'.repeat(60)}! A wndow in the gardn.`, {
      ignorePatterns: ['^(\\d+)+$', 'wndow'],
    });
    assert.deepEqual(
      problems.map(({ word }) => word),
      ['gardn'],
    );
    assert.match(notices.join(), /takes too long/);
  });

  it('run no pattern on a document without findings', async () => {
    const { notices } = await reportOn(`${'1'.repeat(60)}! A window.`, { ignorePatterns: ['^(\\d+)+$'] });
    assert.deepEqual(notices, []);
  });

  it('fix nothing unasked where a pattern ran out of time', async () => {
    const text = `${'1'.repeat(60)}!\n\nYou will recieve a letter.`;
    const editsUnder = async (pattern) =>
      (await reportOn(text, { ignorePatterns: [pattern] })).problems.map((problem) => problem.automaticEdit()?.text);
    assert.deepEqual(await editsUnder('^\\d+$'), ['receive']);
    assert.deepEqual(await editsUnder('^(\\d+)+$'), [undefined]);
  });
});
