import assert from 'node:assert/strict';
import { check, foundBy } from '../support/command.ts';
import { folderWith } from '../support/folders.ts';
import { repositoryWith } from '../support/git.ts';

const wordsFound = (files, name = 'a.md') =>
  foundBy(repositoryWith(files), name).map((finding) => finding.split(' ')[1]);

const TERMS = ['kubelet', 'brontix', 'pydantic', 'zelqor', 'grafana', 'morvane', 'quillop'];

/** Those with one letter left out, doubled or swapped with the next. */
const nearMisses = (term) =>
  [1, term.length - 2].flatMap((at) => [
    term.slice(0, at) + term.slice(at + 1),
    term.slice(0, at + 1) + term.slice(at),
    term.slice(0, at) + term[at + 1] + term[at] + term.slice(at + 2),
  ]);

describe('What a project vouches for', () => {
  const project = {
    'requirements.txt': TERMS.join('\n'),
    'app.py': TERMS.map((term) => `import ${term}\n${term}.run()\n`).join(''),
    'guide.md': TERMS.map((term) => `Install \`${term}\` first. After that, ${term} is ready.\n\n`).join(''),
    'notes.md': TERMS.map((term) => `Each night, ${term} writes a log.\n\n`).join(''),
    'a.md': TERMS.map((term) => `We start the ${term} first, and then ${term} reads the file.\n\n`).join(''),
  };

  it('stays accepted, whatever word is added to the list', function () {
    this.timeout(120_000);
    assert.notDeepEqual(wordsFound({ 'a.md': project['a.md'] }), []);
    assert.deepEqual(wordsFound(project), []);
    for (const at of nearMisses(TERMS[0]).keys()) {
      const list = TERMS.map((term) => nearMisses(term)[at]).join('\n');
      assert.deepEqual(wordsFound({ ...project, '.spellsense-words.txt': list }), [], list);
    }
  });

  it('is not a typo that prose or a comment has twice', () => {
    const twice = (mark) => `${mark}Open the wndow at night.\n\n${mark}Close the wndow by day.\n`;
    const files = { 'a.org': twice(''), 'a.typ': twice(''), 'a.ex': twice('# '), 'a.tf': twice('# ') };
    for (const [name, text] of Object.entries(files))
      assert.deepEqual(wordsFound({ [name]: text }, name), ['wndow', 'wndow']);
  });

  it('is not a word of a saved report', () => {
    const files = { 'a.md': project['a.md'] };
    const found = wordsFound(files);
    assert.notDeepEqual(found, []);
    for (const format of ['json', 'sarif']) {
      const report = check(folderWith(files), '--format', format, 'a.md').stdout;
      assert.deepEqual(wordsFound({ ...files, 'spelling.json': report }), found);
    }
  });
});
