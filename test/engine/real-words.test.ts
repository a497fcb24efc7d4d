import assert from 'node:assert/strict';
import { cases, check, reportOn } from '../support/marked.ts';

describe('Real-word errors', () => {
  cases({
    'catches a neighbour by spelling': [
      'The letter came «form>from» my bank.',
      'We have been waiting for a very «log>long» time.',
    ],
    'catches a homophone': [
      'I can «here>hear» you now.',
      'They left «there>their» coats in the hall.',
      'It is «to>too» late to call.',
    ],
    'catches a lost or a stray apostrophe': [
      "I think «its>it's» going to rain.",
      "The dog wagged «it's>its» tail.",
      "We «wont>won't» be able to come.",
    ],
    'makes an article agree with the sound after it': [
      'She gave me «a>an» apple.',
      'It is «an>a» useful tool and an honest answer.',
    ],
    'catches one small word for another': [
      'The cache is cleared only «is>if» the file has changed.',
      'It needs «the>to» be installed first.',
      'They could «of>have» waited for us.',
      'This does «no>not» work on older systems.',
    ],
    'catches a wrong ending': 'There is no «different>difference» between the two.',
    'catches a frequent word two edits away': 'It works everywhere «expect>except» on the oldest systems.',
    'reads the sound of a word that no list has': 'It has «an>a» precomputable stage.',
    'does not take a rare word for a slip': 'The hens were brooding, and the smith quenched the blade.',
    'joins a word that was split': 'We left «with out>without» saying a word.',
    'leaves the same words alone where they fit': [
      'Fill in the form over there, then bring it here.',
      'The cat licked its paw, and it is too tired to move.',
      'He kept a log of each long trip.',
    ],
    'leaves a name alone': 'We stayed with the Form family in Bath.',
    'blames one word of a pair, not both': 'This is more useful «then>than» that.',
    'resolves a non-word and a real word side by side': 'It is much «biger>bigger» «then>than» mine.',
    'runs across a line wrap': 'It is much better\n«then>than» mine.',
  });
  cases(
    {
      'runs across emphasis': 'It is *much better* «then>than» **mine**.',
      'does not run across code': 'Choose `better` then `mine`.',
    },
    { languageId: 'markdown' },
  );

  it('can be turned off', () => check('The letter came form my «bnak>bank».', { realWords: 'off' }));

  it('accepts a phrase from a word list, and only that phrase', () =>
    check('The letter came form my bank. It is far «form>from» here.', { words: ['came form my'] }));

  it('says what is wrong', async () => {
    const { problems } = await reportOn('The letter came form my my bnak.');
    assert.deepEqual(
      problems.map(({ code, message }) => [code, message]),
      [
        ['real-word', '“form” is a word, but “from” fits better here.'],
        ['repeated-word', '“my” is repeated.'],
        ['non-word', '“bnak” is not a known word.'],
      ],
    );
  });
});

describe('Repeated words', () => {
  cases({
    'flags a doubled word': ['It depends «on on>on» the size.', '«The the>The» box is here.'],
    'keeps the line break between the two': 'Open «the\nthe >the\n»box.',
    'accepts what is doubled on purpose': 'I know that that is very very far from Bora Bora, and she had had enough.',
    'accepts a word that ends one phrase and starts the next': [
      'Guests can check in in the afternoon.',
      'What it is is a cache.',
      'You must be logged in in order to vote.',
    ],
    'takes one of the two for another word where that reads better': 'In that case, «is>it» is unlikely to be needed.',
  });
  cases({ 'keeps the markup': 'Open «the **the>**the»** file.' }, { languageId: 'markdown' });
  cases(
    {
      'are not made by an empty element or a line break': [
        '<p>Page <span></span> of <span></span> of the report</p>',
        '<p>Go to<br>to do</p>',
      ],
    },
    { languageId: 'html' },
  );
});
