import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Checker, complete } from '../../server/checker/checker.ts';
import { defaults, reportOn, runs } from '../support/marked.ts';

/** Wrong words that are near the threshold, and sentences that speak for or against them. */
const SENTENCES = [
  'We flew form Heathrow to Paris.',
  'Fill in the form Heathrow sent you.',
  'It comes form the server, and goes too the client.',
  'The letter came from the bank, and from the school.',
  'Its a good idea to save you work first.',
  "It's late, and we don't know what they're doing.",
  'i dont think teh wndow is opn',
  'You can loose data of the disk is full.',
  'A loose cable is easy to find.',
  'This is better then the one the we had.',
  'See [loadr](https://example.org/loadr) for more.',
  'Start the loadr first.',
  'Nous avons une petite maison dans les montagnes avec des amis.',
];
const sentence = fc.constantFrom(...SENTENCES);
const edit = fc.tuple(fc.nat(11), fc.option(sentence, { nil: '' }));

describe('An edited document', () => {
  it('has the findings of a fresh check, with the same confidence', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(sentence, { minLength: 12, maxLength: 12 }),
        fc.array(edit, { minLength: 10 }),
        async (start, edits) => {
          const paragraphs = [...start];
          const checker = await Checker.open({ path: undefined, languageId: 'markdown' }, '');
          const seen = ({ problems }) =>
            problems.map((problem) => [problem.start, problem.word, problem.fixes()[0]?.confidence]);
          for (const [at, text] of edits) {
            paragraphs[at] = text;
            const source = paragraphs.join('\n\n');
            assert.deepEqual(
              seen(await complete(checker.check(source, defaults))),
              seen(await reportOn(source, { languageId: 'markdown' })),
            );
          }
        },
      ),
      runs(20),
    ));
});
