import assert from 'node:assert/strict';
import { Checker, complete } from '../../server/checker/checker.ts';
import { finish } from '../../server/engine/common/task.ts';
import { barFor } from '../../server/engine/decide/bar.ts';
import { DocumentCheck } from '../../server/engine/document-check.ts';
import { profileOf } from '../eval/scoring.ts';
import { cases, defaults, model } from '../support/marked.ts';

const PROOFREAD = "The server reads each file once, and it doesn't keep the text. ".repeat(150);
const CARELESS = 'i dont think teh wndow is opn, and the dor is brokn.';

const surveyOf = (texts, request = {}) =>
  finish(
    new DocumentCheck(defaults.speller).survey(
      texts.map((text) => ({ kind: 'prose', text })),
      { usesInCode: () => false, ...request },
    ),
  );

describe('The bar for a known word', () => {
  const barIn = (text, kind, realWords = 'balanced') => barFor({ realWords }, kind, surveyOf([text]).facts);

  it('is raised by proofreading, by a comment and by the careful setting', () => {
    assert.equal(barIn(CARELESS, 'prose'), 0);
    assert.equal(barIn(PROOFREAD, 'prose'), 2);
    assert.equal(barIn(PROOFREAD, 'prose', 'eager'), 1);
    assert.equal(barIn(PROOFREAD, 'prose', 'careful'), 4);
    assert.equal(barIn(PROOFREAD, 'comment'), 4);
  });

  it('is not asked of the text that the classifiers learn from', () => {
    const texts = [
      PROOFREAD,
      'You can loose data. Fill in the form Heathrow sent. It is better then one. Save you work. Try the next on.',
    ];
    const count = (request) => surveyOf(texts, request).suspected.flatMap(({ suspects }) => suspects).length;
    assert.ok(count({ ignoresBar: true }) > count({}));
  });

  it('follows an edit, and is not carried from one document to the next', async () => {
    const doubtful =
      'You can loose data. Fill in the form Heathrow sent. It is better then one. Save you work. Try the next on.';
    const open = () => Checker.open({ path: undefined, languageId: 'markdown' }, '');
    const seen = async (checker, source, profile) =>
      (await complete(checker.check(source, profile))).problems.map(({ start, word }) => [start, word]);
    const edited = await open();
    const shared = profileOf(model);
    for (const rest of [PROOFREAD, CARELESS, PROOFREAD]) {
      const source = `${doubtful}\n\n${rest}`;
      assert.deepEqual(await seen(edited, source, shared), await seen(await open(), source, profileOf(model)));
    }
  });

  cases({ 'lets a clear slip through in a proofread text': `${PROOFREAD}\n\nThe letter came «form>from» my bank.` });
  cases(
    { 'is not asked of an article that clashes with the next sound': '// Returns «an>a» handle for the open file.' },
    { languageId: 'typescript' },
  );
});
