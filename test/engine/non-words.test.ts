import assert from 'node:assert/strict';
import { cases, check, reportOn } from '../support/marked.ts';

describe('Non-words', () => {
  cases({
    'fixes each kind of single edit':
      'The «libary>library» had a «beautifull>beautiful» «gardne>garden» and a «quiat>quiet» room.',
    'fixes two edits, and worse': [
      'We need «acomodation>accommodation» for the night.',
      'It was an «enviromentaly>environmentally» friendly plan.',
      'He is an «entrepenure>entrepreneur».',
    ],
    'fixes spelling by ear': 'She caught «newmonia>pneumonia» last winter.',
    'splits words that were run together': 'Thanks «alot>a lot» for «allthe>all the» help.',
    'chooses by the words on both sides': [
      'They climbed the «stairz>stairs» to bed.',
      'Put it on the top «shelv>shelf».',
      'She «wnet>went» to bed.',
    ],
    'keeps the case': '«Definately>Definitely» not. IT IS «DEFINATELY>DEFINITELY» OVER.',
    "keeps the word's apostrophe style, or the document's": [
      'It «wasnt’t>wasn’t» me.',
      'It’s late and I «didnt>didn’t» call.',
      "It's late and I «didnt>didn't» call.",
    ],
    'takes in an apostrophe that slipped past the end': [
      "It «wasnt'>wasn't» me.",
      "He said 'it «wasnt>wasn't»' to me.",
    ],
    'accepts possessives and contractions of known words':
      "The aardvark's nose, the teachers' room, and that'll do. We were singin' along.",
    'rejects a possessive that has no apostrophe': "The choice is «your's>yours».",
    'fixes a possessive as a whole': "The «elefant's>elephant's» trunk is long.",
    'checks each part of a compound': 'A non-smoking, well-«knwon>known», pre-war flat.',
    'accepts accents, written either way, and their absence':
      'A naïve café owner, a nai\u0308ve cafe\u0301 owner and a naive cafe owner.',
    'reads through ligatures and soft hyphens': 'The ﬁnal of\u00ADfice is in the «bui\u00ADlding\u00ADg>building».',
    'reads a word that is hyphenated at the end of a line': 'The environ-\nment of the com-\nmittee.',
    'accepts borrowed phrases': 'It was an ad hoc plan by Smith et al. and vice versa.',
    'checks short words in a line of capitals': 'THIS IS «TEH>THE» END OF THE XQZ PLAN',
    'checks the words of a name that prose gives bare': 'Raise max_«lenght>length» first.',
    'gives an irregular word its form': 'She «teached>taught» the «childs>children» and «misleaded>misled» no one.',
    'asks for the capital of a name': 'We flew to «portugal>Portugal» last year.',
    'leaves other scripts alone': 'The word привет is Russian, and 你好 is «Chineese>Chinese».',
    'accepts regular derivations and acronyms':
      'The unmergeable, rebaseable branches need retokenizing by two ORMs and three XQZs.',
    'does not take a slip for a derivation':
      'It «stoped>stopped» «begining>beginning» to be «writen>written» and «finaly>finally» «truely>truly» ended.',
    'flags a slip for a name, but not a new name':
      'Adaeze Okwuosa met Tshabalala in «Febuary>February», in «Austrailia>Australia».',
    'still flags a typo that is made again and again':
      'I «recieve>receive» mail. You «recieve>receive» mail. They «recieve>receive» mail.',
    'accepts the words of medicine, biology, chemistry and law': [
      'The biopsy showed a granulomatous lesion with eosinophilic infiltrates, and the graft was anastomosed.',
      'The kinase phosphorylates its substrate, and the acetylated histones were immunoprecipitated.',
      'The tortfeasor and the bailee waive estoppel and subrogation.',
    ],
    'accepts Latin phrases, species and rhyming pairs': [
      'The rule applies mutatis mutandis, and a fortiori to the heirs.',
      'We fed Drosophila melanogaster and counted Passer domesticus in the yard.',
      'The room was topsy-turvy, and the plan was all hocus-pocus.',
    ],
    'still flags a common typo among such words': 'The granulomatous lesion was «seperated>separated» from the graft.',
    'does not let a set phrase hide a typo': 'We try to «accomodate>accommodate» the «intial>initial» request.',
    'leaves a word that is marked as quoted': 'He wrote that it was “definately” [sic] over, and «seperate>separate».',
    'finds a typo beside a lost space or a slash': [
      'We read the «leter>letter».The answer was no.',
      'Choose the built-in/«extrenal>external» speaker.',
    ],
    'accepts a term that the document keeps using':
      'A glorvane is a tool. Each glorvane has a handle. Clean the glorvane after use.',
    'mends misplaced spaces': ['Open «th edoor>the door» for me.', 'It must be «somew here>somewhere» in the house.'],
    'fixes two slips side by side': 'She «opend>opened» «teh>the» «dorr>door» quietly.',
    'leaves other languages alone': [
      'Nous avons besoin de votre aide pour terminer ce travail avant la fin de la semaine.\n\n' +
        'That was the «requst>request».',
      'She said «somthing>something» like “no puedo creer que hayas llegado tan temprano” and left.',
    ],
  });

  it('flags a clear slip however often it is repeated', async () => {
    const { problems } = await reportOn('We will definately come.\n\n'.repeat(600));
    assert.equal(problems.filter(({ word }) => word === 'definately').length, 600);
  });

  it('flags a hand on the wrong keys', async () => {
    const { problems } = await reportOn('We will sdfgkjh the rest later.');
    assert.deepEqual(
      problems.map(({ word }) => word),
      ['sdfgkjh'],
    );
  });

  it('flags every unknown name when names are strict', async () => {
    const { problems } = await reportOn('We met Okwuosa in London with two SDKs.', { names: 'strict' });
    assert.deepEqual(
      problems.map(({ word }) => word),
      ['Okwuosa'],
    );
  });
});

describe('What is not a word', () => {
  cases({
    'URLs and addresses':
      'See <https://exmpl.org/a_(b)?qury=teh>, (www.exmpl.org/teh), mailto:teh@exmpl.org or teh.x@exmpl.org.',
    'paths and file names': 'Edit ./cnf/teh, ~/teh, C:\\Usrs\\teh, usr/lcl/teh or cnfg.yml today.',
    'hashes, UUIDs, keys and base64':
      'Use 9fceb02, deadbeefcafe, 123e4567-e89b-12d3-a456-426614174000, ' +
      'ghp_16C7e42F292c6912E7710c8 or dGVoIHdyb2xk/teh+Zm9v==.',
    'colours, versions, units and ordinals': 'Set #ffeedd, v2.1.0-alfa, 12px, 5kHz and the 22nd one.',
    'flags, handles and variables': 'Pass --no-vrify or -xzvf to @jdoe with $HOEM in #genrl.',
    'names from code': 'Call getUsrNme, usr_nme, cfg.lod or prnt() here.',
  });
});

describe('Dialects', () => {
  cases({
    'accepts them all by default': 'The colour and the color, to organise and to organize.',
    "suggests in the document's own": [
      'My favourite colour is a «neighbuor>neighbour» of grey.',
      'The centre has a fine «flavr>flavour».',
      'The center has a fine «flavr>flavor».',
    ],
  });

  it('holds to one when asked', async () => {
    await check('The «colour>color» of the «theatre>theater» was «analysed>analyzed».', { language: 'en-US' });
    await check('The «color>colour» of the «theater>theatre» was organised.', { language: 'en-GB' });
    await check('The colour of the «tyres>tires» was grey.', { language: 'en-CA' });
    await check('The «harbor>harbour» was organised by «color>colour».', { language: 'en-AU' });
  });
});

describe('Channels', () => {
  cases(
    {
      'reads scanned text':
        'The «rnorning>morning» «w0rld>world» had «c1ean>clean» «winclows>windows» and an open «DDOR>DOOR».',
      'takes a run with stray marks for one word': [
        'The birds «generall}^>generally» nest in the «wa/ls>walls» of old barns.',
        "It was «ver}'>very» cold, and the «\\vater>water» froze.",
      ],
      'finds a misreading that is a word': 'He put on «bis>his» coat and left «che>the» room.',
      'leaves numbers and abbreviations alone':
        'On the 21st, at 10.30 a.m., he paid £5 for 3/4 of it - and/or so we heard.',
      'joins a word that is broken at the end of a line': [
        'They were care-\nfully packed in well-\nmade boxes.',
        'They were «carc-\nfully>care-\nfully» packed in boxes.',
      ],
    },
    { channel: 'ocr' },
  );

  it('takes neighbouring keys from the layout', async () => {
    await check('«prst>first»', { keyboard: 'qwerty' });
    await check('«prst>past»', { keyboard: 'colemak' });
  });
});

describe('An apostrophe', () => {
  cases({ 'may be typed as an accent or an opening quotation mark': 'It doesn´t work, and it doesn‘t matter.' });
});

describe('A coarse word', () => {
  it('is offered only for a plain slip of it', async () => {
    const fixesFor = async (text) =>
      (await reportOn(text, { names: 'strict' })).problems[0].fixes().map((fix) => fix.text);
    assert.ok(!(await fixesFor('Restart the Frobnicator now.')).some((fix) => /fornicator/i.test(fix)));
    assert.equal((await fixesFor('He was called a fornicatr in court.'))[0], 'fornicator');
  });
});
