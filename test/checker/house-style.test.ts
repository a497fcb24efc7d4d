import assert from 'node:assert/strict';
import { folderWith } from '../support/folders.ts';
import { foundBy } from '../support/command.ts';
import { checkIn } from '../support/in-folder.ts';
import { cases, check, reportOn } from '../support/marked.ts';

describe('With consistency', () => {
  cases(
    {
      'the rarer dialect is flagged': 'Pick a colour. The colour is saved. «Color>Colour» is what counts.',
      'so is the rarer of -ise and -ize': 'We organize it, and you organize it, but they «organise>organize» nothing.',
      'so is the rarer hyphen': [
        'Send an email. The email is short. One more «e-mail>email» follows.',
        'Send an e-mail. The e-mail is short. One more «email>e-mail» follows.',
      ],
      'a well-known name has one spelling': 'It is written in «Javascript>JavaScript», and runs on «Mysql>MySQL».',
      "so has a document's own name": 'Start ZorbKit, then stop ZorbKit, and remove «Zorbkit>ZorbKit» last.',
      'pairs that differ in meaning are left': [
        'The setup is short. A setup helps. You can set up a set-up.',
        'The licence is new. Read the licence. We license it to you.',
        'They resign today, and we resign too. You must re-sign the form.',
      ],
    },
    { consistency: true },
  );

  it('is off by default', () => check('Pick a colour. The colour is saved. Color is what counts in Javascript.'));

  it('goes by the whole project', () => {
    const files = {
      'a.md': 'Send the colour by e-mail.',
      'b.md': 'The colour came by e-mail.',
      'c.md': 'Send an email about the color, any color.',
    };
    const found = foundBy(folderWith({ ...files, 'spellsense.json': { consistency: true } }), '.');
    assert.deepEqual(found, ['c.md:1 email', 'c.md:1 color', 'c.md:1 color']);
  });
});

describe('A forbidden word', () => {
  cases(
    {
      'forbids its inflections':
        'It is «whitelisted>allowlisted» in both «whitelists>allowlists» by «leveraging>using» it.',
      'has no replacement that is no word': 'She «mastered>» it.',
      'forbids no other word if it is short': 'The news is good.',
    },
    { forbiddenWords: { whitelist: 'allowlist', leverage: 'use', master: 'main', new: [] } },
  );

  it('shows its reason', async () => {
    const forbiddenWords = { simply: { reason: 'It talks down.' } };
    const { problems } = await reportOn('You simply run it.', { forbiddenWords });
    assert.equal(problems[0].message, '“simply” is a forbidden word. It talks down.');
  });

  it('gets a message if it can never match', async () => {
    const { messages } = await checkIn(
      folderWith({ 'a.md': 'Fine.', '.spellsense-words.txt': '!white*\n!blacklist->denylist # Say what it does.\n' }),
    );
    assert.deepEqual(messages, [
      '.spellsense-words.txt: the forbidden word "white*" can never match: an entry is a word or a phrase, not a pattern.',
    ]);
  });
});

describe("LTeX's comments", () => {
  cases(
    {
      'turn checking off and on':
        '% LTeX: enabled=false\nThe wndow.\n\n% LTeX: enabled=true\nOpen the «wndow>window».\n',
    },
    { languageId: 'latex' },
  );
  cases(
    { 'name the language': '<!-- LTeX: language=en-GB -->\n\nPick a «color>colour».\n' },
    { languageId: 'markdown' },
  );
});

describe('No alarm is raised by', () => {
  cases({
    'the parties in law': 'The pledgee shall notify the offeree, the releasee and each indemnitee of the claim.',
    "a laboratory's words": 'The analytes were derivatized, and the tumour was resected.',
    "Australia's short forms": 'The tradies and the firies met at the «brekfast>breakfast» table.',
    'an acronym in lower case': 'Our ci pipeline builds the no-std crate.',
    "a contributor's name": 'Fix the build on FreeBSD by kxepal in #173. Thanks Ada for the report.',
  });

  it('a string that a test makes wrong on purpose', async () => {
    const source = 'def test_bad_option():\n    run("--lenght")\n\n\n\ndef test_copy():\n    run("--seperate")\n';
    const { found } = await checkIn(folderWith({ 'tests/a.py': source, 'a.py': source }));
    assert.deepEqual(found, ['a.py lenght', 'a.py seperate', 'tests/a.py seperate']);
  });
});
