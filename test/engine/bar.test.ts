import assert from 'node:assert/strict';
import { finish } from '../../server/engine/common/task.ts';
import { barFor } from '../../server/engine/decide/bar.ts';
import { DocumentCheck } from '../../server/engine/document-check.ts';
import { profileOf } from '../eval/scoring.ts';
import { cases, defaults, model } from '../support/marked.ts';

const PROOFREAD = "The server reads each file once, and it doesn't keep the text. ".repeat(150);
const CARELESS = 'i dont think teh wndow is opn, and the dor is brokn.';

const DOUBTFUL =
  'You can loose data. Fill in the form Heathrow sent. It is better then one. Save you work. Try the next on.';

function surveyOf(texts, { speller = defaults.speller, ignoresBar = false } = {}) {
  const spans = texts.map((text) => ({ kind: 'prose', text }));
  return finish(new DocumentCheck(speller).survey(spans, { usesInCode: () => false, ignoresBar }));
}

const suspectsBeside = (rest, options) => surveyOf([DOUBTFUL, rest], options).suspected[0].suspects;

describe('The bar for a known word', () => {
  const barIn = (text, kind, realWords = 'balanced') => barFor({ realWords }, kind, surveyOf([text]).facts);

  it('is raised by proofreading and by a comment, and lowered by the eager setting', () => {
    assert.equal(barIn(CARELESS, 'prose'), 0);
    assert.equal(barIn(CARELESS, 'comment', 'careful'), 2);
    assert.equal(barIn(PROOFREAD, 'prose'), 2);
    assert.equal(barIn(PROOFREAD, 'prose', 'eager'), 1);
    assert.equal(barIn(PROOFREAD, 'comment', 'eager'), 2);
  });

  it('is not asked of the text that the classifiers learn from', () => {
    assert.ok(suspectsBeside(PROOFREAD, { ignoresBar: true }).length > suspectsBeside(PROOFREAD).length);
  });

  it('is not carried over to another document with the same passage', () => {
    const { speller } = profileOf(model);
    for (const rest of [PROOFREAD, CARELESS, PROOFREAD])
      assert.deepEqual(suspectsBeside(rest, { speller }), suspectsBeside(rest, { speller: profileOf(model).speller }));
  });

  cases({ 'lets a clear slip through in a proofread text': `${PROOFREAD}\n\nThe letter came «form>from» my bank.` });
  cases(
    {
      'lets slips through in comments': [
        '// Returns «an>a» handle for the open file.',
        '// Return `true` «is>if» there is no entry in the list',
      ],
    },
    { languageId: 'typescript' },
  );
});
