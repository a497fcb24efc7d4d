/** Formats and engine together. */
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { complete } from '../../server/engine/common/task.ts';
import { Checker } from '../../server/checker/checker.ts';
import { applyEdits } from '../../server/checker/ranges.ts';
import { SAMPLES } from '../formats/samples.ts';
import { cases, defaults, reportOn, runs } from '../support/marked.ts';

const afterFirstFix = async (source, languageId) =>
  applyEdits(source, (await reportOn(source, { languageId })).problems[0].fixes()[0].edits);

describe('Source code', () => {
  cases(
    {
      "takes the file's identifiers as words in its comments":
        '// Calls recv on the «sockt>socket», and then shutdwn.\nnet.recv();\nnet.shutdwn();',
      'leaves abbreviations and compounds in names alone':
        'const bufsz = 1, tmpdir = 2, ctxPtr = 3, isdirty = 4, numArgs = 5, «widht>width» = 6;',
      'keeps flagging a misspelling that is made every time':
        '// The «adress>address»\n\n// Check the «adress>address» first.\n' +
        'say("Bad «adress>address» here", "Your «adress>address» is wrong");',
      'flags a slip in a comment that no abbreviation explains':
        '// Call the «methad>method» for the ith fd.\n\n// Returns the number of bytes read, if «elabled>enabled».',
      'reads a sentence across comment lines': '// This way is much slower\n// «then>than» the other one.',
    },
    { languageId: 'typescript' },
  );

  it('renames an identifier everywhere, and never of its own accord', async () => {
    const source = 'let maxLenght = 1;\nuse(maxLenght, "x");';
    assert.equal(await afterFirstFix(source, 'typescript'), 'let maxLength = 1;\nuse(maxLength, "x");');
    assert.equal((await reportOn(source, { languageId: 'typescript' })).problems[0].automaticEdit(), undefined);
  });

  it('says when the new name is taken', async () => {
    const [problem] = (await reportOn('let maxLenght = 1, maxLength = 2;', { languageId: 'typescript' })).problems;
    assert.deepEqual(problem.fixes()[0].renames, {
      from: 'maxLenght',
      to: 'maxLength',
      isTaken: true,
      leavesSome: false,
      mayBeOthers: false,
    });
  });

  it('says when a string keeps the old name', async () => {
    const [problem] = (
      await reportOn('__all__ = ["max_lenght"]\nmax_lenght = 1', { languageId: 'python' })
    ).problems.filter(({ isInIdentifier }) => isInIdentifier);
    assert.equal(problem.fixes()[0].renames.leavesSome, true);
  });

  for (const [languageId, source] of Object.entries({
    rust: 'fn f() { let lenght = 1; println!("{lenght} {lenght:>4}"); }',
    vue: '<template><p :size="lenght + 1">{{ lenght }}</p></template>\n<script setup>const lenght = 1;</script>',
    svelte: '<script>let lenght = 1;</script>\n<p>{lenght}</p>',
  })) {
    it(`renames the uses in templates too: ${languageId}`, async () =>
      assert.equal(await afterFirstFix(source, languageId), source.replaceAll('lenght', 'length')));
  }

  it('escapes an apostrophe in a string', async () =>
    assert.equal(
      await afterFirstFix("say('It doesnt work at all');", 'javascript'),
      "say('It doesn\\'t work at all');",
    ));
});

describe('In every format', () => {
  for (const { languageId, source } of SAMPLES) {
    it(`a finding covers exactly its word, and its first fix clears it: ${languageId}`, async () => {
      const { spans, problems: before } = await reportOn(source, { languageId });
      assert.deepEqual(
        before.map(({ word }) => word),
        [],
      );
      const words = spans
        .flatMap((span) =>
          [...span.text.matchAll(/(?<=^| )[a-z]{7,}(?= |\.?$)/g)].map(({ 0: word, index }) => ({
            word,
            start: span.start + span.sourceRange({ start: index, end: index + word.length }).start,
          })),
        )
        .filter(({ word, start }) => source.startsWith(word, start));
      let found = 0;
      await fc.assert(
        fc.asyncProperty(fc.constantFrom(...words), fc.integer({ min: 2, max: 5 }), async ({ word, start }, at) => {
          const typo = word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2);
          const text = applyEdits(source, [{ start, end: start + word.length, text: typo }]);
          for (const problem of (await reportOn(text, { languageId })).problems) {
            found++;
            assert.equal(text.slice(problem.start, problem.end), problem.word);
            const { problems: after } = await reportOn(applyEdits(text, problem.fixes()[0].edits), { languageId });
            assert.ok(
              after.every((other) => other.start !== problem.start),
              `${typo} is still flagged`,
            );
          }
        }),
        runs(8),
      );
      assert.ok(found > 0, 'no typo was found');
    });

    it(`any run of edits ends as a fresh open does: ${languageId}`, () => {
      const edit = fc.record({
        at: fc.nat(),
        removed: fc.nat(6),
        text: fc.constantFrom('', 'x', ' ', ' teh ', ' form ', '\n', '\n\n', '"', '`', '/*', '#', '<', '}'),
        steps: fc.nat(3),
      });
      const summary = ({ problems }) =>
        problems.map((problem) => [problem.start, problem.end, problem.message, problem.fixes()[0]?.text]);
      return fc.assert(
        fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 6 }), async (edits) => {
          const checker = await Checker.open({ path: undefined, languageId }, source);
          let text = source;
          await complete(checker.check(text, defaults));
          for (const { at, removed, text: inserted, steps } of edits) {
            text = text.slice(0, at % text.length) + inserted + text.slice((at % text.length) + removed);
            // The next edit may overtake a check at any of its pauses.
            const task = checker.check(text, defaults);
            for (let step = 0; step < steps; step++) task.next();
          }
          assert.deepEqual(
            summary(await complete(checker.check(text, defaults))),
            summary(await reportOn(text, { languageId })),
          );
        }),
        runs(6),
      );
    });
  }
});
