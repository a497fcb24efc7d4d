import assert from 'node:assert/strict';
import fc from 'fast-check';
import { checkOnce, finish } from '../../server/checker/checker.ts';
import { factsOf } from '../../server/checker/terms/file-facts.ts';
import { nameReader } from '../../server/checker/terms/file-notes.ts';
import { LinkedWords } from '../../server/checker/terms/links.ts';
import { explainWord } from '../../server/checker/words/word-queries.ts';
import { phraseFact, wordHash } from '../../server/engine/usage/facts.ts';
import { ProjectIndex } from '../../server/engine/usage/project-index.ts';
import { answersTo } from '../../server/engine/usage/questions.ts';
import { profileOf } from '../eval/scoring.ts';
import { defaults, model, runs } from '../support/marked.ts';

const names = nameReader(model.lexicon);
const turnedOff = await profileOf(model, { projectTerms: false });

function indexOf(files) {
  const index = new ProjectIndex();
  for (const [path, text] of Object.entries(files)) index.set(path, finish(factsOf(names, path, text)));
  return index;
}

async function problemsIn(text, others, profile = defaults, file = 'guide.md') {
  const project = { index: indexOf({ ...others, [file]: text }), file };
  return (await checkOnce({ path: `/${file}`, languageId: undefined }, text, profile, project)).problems;
}

const flagged = async (...args) => (await problemsIn(...args)).map(({ word }) => word);
const filesOf = (texts) => Object.fromEntries(texts.map((text, at) => [`docs/${at}.md`, text]));
const sentencesWith = (word) =>
  filesOf(
    ['We _ it daily.', 'A _ comes first.', 'Each _ stops.', 'No _ is left.', 'This _ runs.', 'Your _ waits.'].map(
      (sentence) => sentence.replace('_', word),
    ),
  );

const TEXT = 'Every night the loadr sends the rows to the server.';
const RUST = { 'src/a.rs': 'pub struct Loadr;\nfn make() -> Loadr { Loadr }' };

describe('A fence that a sentence mentions', () => {
  it('makes no code of the rest of its file', async () => {
    const others = { 'NEWS.md': 'The button now writes ``` for a listing.\n\n- Faster loadr\n' };
    assert.deepEqual(await flagged(TEXT, others), ['loadr']);
  });
});

describe('A project vouches for', () => {
  const PROJECTS = {
    'a name that its code uses': RUST,
    'a name in Python': { 'a.py': 'class Loadr:\n    pass\n', 'b.py': 'job = Loadr()\n' },
    'an npm dependency': { 'package.json': '{ "devDependencies": { "@acme/loadr": "1" } }' },
    'a crate': { 'Cargo.toml': '[dependencies]\nloadr = "1"\n' },
    'a Go module': { 'go.mod': 'module a\n\nrequire example.org/acme/loadr v1.0.0\n' },
    'a Python requirement': { 'requirements-dev.txt': 'loadr>=2\n' },
    'a Maven artifact': { 'pom.xml': '<dependency><artifactId>loadr</artifactId></dependency>' },
    'a module that it imports': { 'a.js': "import run from 'loadr';" },
    'a folder': { 'tools/loadr/logo.png': '' },
    'a program': { 'bin/loadr.sh': '' },
    'a word in a code span': { 'a.md': 'Start `loadr` by hand.' },
    'a word in varied sentences': sentencesWith('loadr'),
  };
  for (const [title, files] of Object.entries(PROJECTS)) {
    it(title, async () => {
      assert.deepEqual(await flagged(TEXT, files, turnedOff), ['loadr']);
      assert.deepEqual(await flagged(TEXT, files), []);
    });
  }

  it("a term's plural and possessive", async () => {
    const text = "Two loadrs send the rows, and the loadr's log has them.";
    assert.deepEqual(await flagged(text, {}), ['loadrs', "loadr's"]);
    assert.deepEqual(await flagged(text, RUST), []);
  });

  it('a word in the target of its own link, but not in its anchor', async () => {
    const linked = (target) => TEXT.replace('loadr', `[loadr](${target})`);
    assert.deepEqual(await flagged(linked('https://example.org/loadr'), {}), []);
    assert.deepEqual(await flagged(linked('#loadr'), {}), ['loadr']);
  });
});

describe('A project does not vouch for', () => {
  const PROJECTS = {
    'a word in one comment': { 'a.c': '/* loadr */ int a; // loadr' },
    'a part of one name': { 'a.js': 'function startLoadr() {}', 'b.js': 'startLoadr(); startLoadr();' },
    'a pasted sentence': filesOf(Array(9).fill(TEXT)),
    'a word in a lock file': { 'yarn.lock': 'loadr loadr' },
  };
  for (const [title, files] of Object.entries(PROJECTS))
    it(title, async () => assert.deepEqual(await flagged(TEXT, files), ['loadr']));

  it('a clear slip, wherever it stands', async () => {
    const files = { ...sentencesWith('neccessary'), 'neccessary/a.js': 'let neccessary; f(neccessary);' };
    assert.deepEqual(await flagged('A key is neccessary here.', files), ['neccessary']);
  });

  it('a slip in a comment that a name in the same file repeats', async () => {
    const code =
      'import { getWindowLenght } from "./a";\n// Look up the lenght before we draw it.\ngetWindowLenght();\n';
    assert.deepEqual(await flagged(code, {}, defaults, 'b.ts'), ['lenght']);
  });

  it("a file's own typo", async () => {
    const text = Object.values(sentencesWith('loadr')).join('\n\n');
    const alone = await flagged(text, {}, turnedOff);
    assert.ok(alone.length > 0);
    assert.deepEqual(await flagged(text, {}), alone);
  });
});

describe("A project's terms", () => {
  const files = { ...sentencesWith('vorlik'), 'vorlik/main.go': '' };

  it('are offered for their typos, and never made unasked', async () => {
    const [problem, ...others] = await problemsIn('Every night the vorlki sends the rows to the server.', files);
    assert.deepEqual([problem.word, problem.fixes()[0].text, others], ['vorlki', 'vorlik', []]);
    assert.equal(problem.automaticEdit(), undefined);
  });

  it('show in the explanation', () => {
    const place = { index: indexOf(files), file: 'a.md' };
    const effect = (word, reason) =>
      explainWord(defaults.speller, word, { before: 'Then the ', after: ' stops.' }, place).reasons.find(
        ({ name }) => name === reason,
      ).effect;
    assert.ok(effect('vorlik', 'projectVouches') < 0);
    assert.ok(effect('vorlki', 'nearProjectsTerm') > 0);
  });
});

describe("A project's phrases", () => {
  const [each, stale, shard] = ['each', 'stale', 'shard'].map((key) => model.lexicon.trie.find(key));
  const support = (files, file) =>
    defaults.speller.projectUsage({ place: { index: indexOf(files), file } }).phraseSupport(each, stale, shard);
  const twice = { 'a.md': 'Drop a stale shard.', 'b.c': '// One stale shard is left.' };

  it('count from two other files', () => assert.ok(support(twice, 'c.md') > 0));
  it('do not count in the file that has them', () => assert.equal(support(twice, 'a.md'), 0));
});

describe("A file's own sentences", () => {
  const WORDS = ['vorlik', 'vorliks', 'vorlki', 'vorlkis', 'loadr', 'loader', 'stale', 'shard', 'the'];
  const word = fc.constantFrom(...WORDS);
  const forms = ['_', '_', '_', '_.', '`_`', '_2', 'a-_', '(my__)', '_’s', '\n\n_', '// _', '"_ is"'];
  const piece = fc.tuple(word, fc.constantFrom(...forms)).map(([key, form]) => form.replace(/_(?!_)/, key));
  const text = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(' '));
  const phrases = WORDS.flatMap((first) =>
    WORDS.map((second) => phraseFact(wordHash(first) | 0, wordHash(second) | 0)),
  );
  const questions = { signs: WORDS, inText: WORDS, neighbours: WORDS, phrases };

  it('change no answer that the project gives it, so a check of that file alone need not read them', () => {
    fc.assert(
      fc.property(fc.array(text, { maxLength: 4 }), text, fc.constantFrom('a.md', 'a.js'), (others, own, file) => {
        const [whole, partial] = ['all files', 'itself'].map((audience) => {
          const index = indexOf(filesOf(others));
          index.set(file, finish(factsOf(names, file, own, audience)));
          return answersTo(questions, { index, file });
        });
        assert.equal(partial, whole);
      }),
      runs(300),
    );
  });
});

describe("A project's index", () => {
  it('counts as a fresh one does, after files have come and gone', () => {
    const factsFrom = (first) => Int32Array.from({ length: 900 }, (_, at) => first + at);
    const index = new ProjectIndex();
    for (let round = 0; round < 20; round++) index.set(`${round % 3}`, factsFrom(1 + 600 * round));
    index.delete('2');
    assert.deepEqual(
      [1, 10_300, 10_900, 11_500, 12_300, 12_301].map((fact) => index.filesWith(fact)),
      [0, 0, 1, 2, 1, 0],
    );
  });
});

describe('Linked words', () => {
  it('follow edits', () => {
    const links = new LinkedWords();
    const filler = 'Some text. '.repeat(200);
    const versions = ['[loadr](a/load)', '[loadr](a/loadr)', '[loadr](a/loadr) ', '[loadr] (a/loadr) '];
    assert.deepEqual(
      versions.map((link) => [...finish(links.in(filler + link + filler))]),
      [[], ['loadr'], ['loadr'], []],
    );
  });
});
