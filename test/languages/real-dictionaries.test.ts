import assert from 'node:assert/strict';
import { describeWith } from '../support/dictionaries.ts';
import { cases, check, reportOn } from '../support/marked.ts';

describeWith(['de_DE'], 'German', () => {
  cases(
    {
      'has compounds':
        'Die Donaudampfschifffahrt und der Ein- und Ausgang der E-Mail-Adresse sind hier «beschriben>beschrieben».',
      'joins any two nouns': 'Der Primärschlüssel und alle Attributnamen stehen in der «Datenbnak>Datenbank».',
      'needs its umlauts and ß': 'Wir «mussen>müssen» die «Strasse>Straße» «fur>für» heute sperren.',
      'needs the capital of a noun': 'Das ist ein großes «fenster>Fenster» in der Wand.',
      'leaves English terms that come together': 'Wir bauen dafür zwei shared libraries mit dem neuen Werkzeug.',
      'leaves an English sentence': 'Das ist gut. This sentence was never translated by anybody. Das ist schlecht.',
    },
    { language: 'de' },
  );

  it('is checked in comments, and not in code', () =>
    check('// Diese Funktion «berechent>berechnet» die Summe.\nconst total = price + tax;', {
      language: ['en', 'de'],
      languageId: 'typescript',
    }));

  it('takes word lists, in which accents count', async () => {
    await check('Wir fahren morgen nach Hause und essen «schnürzel>Schnitzel» dort.', {
      language: 'de',
      forbiddenWords: { schnürzel: 'Schnitzel' },
    });
    await check('Das ist sehr glömpig und gar nicht «glompig>glömpig» gemacht.', {
      language: 'de',
      words: ['glömpig'],
    });
  });

  it('is never fixed automatically, while the English beside it is', async () => {
    const text =
      'Wir haben das Paket gestern erhaltn und danken dafür.\n\nWe did not recieve the parcel that you sent.\n';
    const { problems } = await reportOn(text, { language: ['en', 'de'], languageId: 'markdown' });
    assert.deepEqual(
      problems.map((problem) => [problem.word, problem.automaticEdit()?.text]),
      [
        ['erhaltn', undefined],
        ['recieve', 'receive'],
      ],
    );
  });
});

describeWith(['fr_FR'], 'French', () => {
  cases(
    {
      'has elision': 'Aujourd’hui l’éléphant qu’il a vu mange près de l’«ecole>école».',
      'puts accents first': 'Il faut effectuer la mise à jour, et elle sera «effectuee>effectuée» demain.',
      'does not excuse an English typo': 'Please send the parcel to my new «adresse>address» before the weekend.',
      'is not excused by English': 'Envoyez le colis à ma nouvelle «address>adresse» avant la fin de la semaine.',
      'leaves English its real-word check': 'Nous partons demain matin.\n\nWe flew «form>from» Heathrow to Paris.',
    },
    { language: ['en', 'fr'] },
  );
});

describeWith(['es_ES'], 'Spanish', () => {
  cases({ 'has its own marks': '¿Dónde está la «estacion>estación»? ¡El «nino>niño» lo sabe!' }, { language: 'es' });
});

describeWith(['ru_RU'], 'Russian', () => {
  cases(
    {
      'shares a line with English': 'Open the «wndow>window», и нажмите «кнопкку>кнопку» справа.',
      'leaves scripts without spaces alone': 'Это 日本語のテキスト и «прривет>привет».',
    },
    { language: ['en', 'ru'] },
  );
});
