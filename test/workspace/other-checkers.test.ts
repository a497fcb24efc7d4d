import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { folderWith } from '../support/folders.ts';
import { checkIn } from '../support/in-folder.ts';

const ONE = 'We did not recieve it.\n';
const TEXTS = {
  'a.md': `${ONE}\nKeep a seperate copy.\n\nIt is neccessary. NOCHECK\n`,
  'old/deep/b.md': ONE,
  'docs/c.txt': ONE,
  'docs/d.rst': ONE,
  'e.py': 'def get_lenght():\n    pass\n\ndef set_lenght():\n    pass  # Keep a seperate copy.\n',
};

const PEERS = {
  typos: { args: ['--format', 'brief'], finding: /^(?:\.\/)?(\S+?):\d+:\d+: .*?`(\w+)`/gm, words: /./ },
  // It does not cut names into words.
  codespell: { args: [], finding: /^(?:\.\/)?(\S+?):\d+: (\w+) ==>/gm, words: /^(?!.*lenght)/ },
};

const TYPOS = `files.extend-exclude = ["old/", "*.txt"]
default.extend-ignore-re = ["(?Rm)^.*NOCHECK$"]
default.extend-identifiers.get_lenght = "get_lenght"
type.py.extend-words.seperate = "seperate"
type.rst.check-file = false
`;
const CODESPELL = `[codespell]
# A note
skip = ./old,*/c.t?t
ignore-words-list = other,
    seperate
ignore-regex = .*NOCHECK
`;

const PROJECTS = [
  ...['typos.toml', '_typos.toml', '.typos.toml'].map((name) => ['typos', { [name]: TYPOS }]),
  ['typos', { 'pyproject.toml': `[tool.typos]\n${TYPOS}` }],
  ['typos', { 'Cargo.toml': `[workspace.metadata.typos]\n${TYPOS}` }],
  [
    'typos',
    { 'typos.toml': '[default]\nextend-ignore-identifiers-re = ["^set_"]\nextend-ignore-words-re = ["^rec.*e$"]\n' },
  ],
  ['codespell', { '.codespellrc': CODESPELL }],
  ['codespell', { 'setup.cfg': `[metadata]\nskip = *\n${CODESPELL}` }],
  [
    'codespell',
    {
      '.codespellrc': '[codespell]\nignore-words = .words\nexclude-file = .lines\n',
      '.words': 'seperate\n',
      '.lines': ONE,
    },
  ],
];

describe('The settings of another checker', () => {
  for (const [name, settings] of PROJECTS) {
    it(`leave the findings that ${name} has, in ${Object.keys(settings)}`, async function () {
      const { args, finding, words } = PEERS[name];
      const folder = folderWith({ ...TEXTS, ...settings });
      const peer = spawnSync(name, args, { cwd: folder, encoding: 'utf8' });
      if (peer.error) return process.env.REQUIRE_PEERS ? assert.ifError(peer.error) : this.skip();
      const isCompared = (one) => words.test(one) && one.split(' ')[0] in TEXTS;
      const theirs = Array.from(peer.stdout.matchAll(finding), ([, file, word]) => `${file} ${word}`);
      const { found, messages } = await checkIn(folder);
      assert.ok(theirs.length > 0, peer.stderr);
      assert.deepEqual([found.filter(isCompared), messages], [theirs.filter(isCompared).sort(), []]);
    });
  }

  it('keep --fix from what codespell skips, in pyproject.toml too', async () => {
    const settings = '[tool.codespell]\nskip = ["old", "*.rst"]\nignore-words-list = "seperate,neccessary"\n';
    assert.deepEqual((await checkIn(folderWith({ ...TEXTS, 'pyproject.toml': settings }), ['.'], 'fix')).fixed, [
      'a.md',
      'docs/c.txt',
    ]);
  });

  it('name what is not obeyed', async () => {
    const { messages } = await checkIn(
      folderWith({ 'a.md': ONE, '.codespellrc': '[codespell]\ndictionary = own.txt\n' }),
    );
    assert.match(messages.join(), /"dictionary" is skipped/);
  });

  for (const [fault, text] of Object.entries({
    syntax: '[files\n',
    pattern: 'default.extend-ignore-re = ["a(?U:b"]',
    key: 'files.extend_exclude = ["a.md"]',
  }))
    it(`hold every fix back after a bad ${fault}`, async () => {
      const { fixed, messages } = await checkIn(folderWith({ 'a.md': ONE, 'typos.toml': text }), ['.'], 'fix');
      assert.deepEqual([fixed, /typos\.toml/.test(messages.join())], [[], true]);
    });
});
