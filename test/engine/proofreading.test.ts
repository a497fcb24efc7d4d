import assert from 'node:assert/strict';
import { cases, check, reportOn } from '../support/marked.ts';

const firstProblem = async (text, options = {}) => (await reportOn(text, options)).problems[0];

describe('A wrong form', () => {
  cases({
    'is found in a verb, a participle and a noun': [
      'This method «return>returns» a list of names.',
      'The same key can be «use>used» twice.',
      'There are two «way>ways» to do this.',
    ],
    'is left where British usage or a subjunctive wants it': [
      'The committee have agreed to the plan.',
      'We recommend that the file be kept.',
    ],
  });

  it('has both repairs where either word could change', async () => {
    const problem = await firstProblem('Check that the values is correct.');
    assert.equal(problem.code, 'word-form');
    assert.deepEqual(
      problem
        .fixes()
        .slice(0, 2)
        .map(({ text }) => text)
        .sort(),
      ['value is', 'values are'],
    );
  });
});

describe('A phrasal verb', () => {
  cases({
    'is parted where a verb belongs': [
      'Remember to «cleanup>clean up» the folder.',
      'Go to setup mode, and restore the backup.',
    ],
  });
});

describe('A missing word', () => {
  cases({
    'is put between its neighbours': [
      'You will «need install>need to install» it first.',
      'The file «can found>can be found» in your home folder.',
    ],
    'keeps a line break': 'You will «need\ninstall>need to\ninstall» it first.',
  });
  cases(
    { 'stays outside markup': 'You will «need **install>need to **install»** it first.' },
    { languageId: 'markdown' },
  );
  cases({ 'is found in a comment': '// The caller will «need close>need to close» the file.' }, { languageId: 'go' });
});

describe('An extra word', () => {
  cases({
    'goes with its space': ['We can «to change>change» the name.', 'The result is stored in «a the>the» cache.'],
  });
});

describe('The proofreader', () => {
  cases(
    {
      'is quiet on text that is terse on purpose': [
        '## Weather\n\n## Install dependencies\n\n- Fix crash when file is empty\n- Add support for tabs',
        '| Option | Meaning |\n|---|---|\n| size | Size of buffer in bytes |',
      ],
      'hears how an abbreviation is said': ['Connect an LED and «a>an» SSH key.', 'It is «an>a» URL.'],
    },
    { languageId: 'markdown' },
  );

  it('never fixes unasked', async () => {
    const { problems } = await reportOn('You will need install it. We can to change it. It can be use twice.');
    assert.deepEqual(
      problems.map((problem) => [problem.code, problem.automaticEdit()]),
      ['missing-word', 'extra-word', 'word-form'].map((code) => [code, undefined]),
    );
  });

  it('is turned off by realWords, and each code by its severity or a directive', async () => {
    const text = 'You will need install it on the «wndow>window».';
    await check(text, { realWords: 'off' });
    await check(text, { severity: { 'missing-word': 'off' } });
    await check(`spellsense:disable-next-line missing-word\n${text}`);
  });

  it('finds as much after a typo is fixed as before', async () => {
    const slips = 'You will need install it.\n\nThe same key can be use twice.\n\nIt came form my bank.\n\n';
    const codesWith = async (word) => (await reportOn(`${slips}Open the ${word}.`)).problems.map(({ code }) => code);
    assert.deepEqual([...(await codesWith('window')), 'non-word'], await codesWith('wndow'));
  });
});
