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
      'leaves English terms and products': 'Der Language Server läuft in der Cloud und nutzt Docker «langsm>langsam».',
      'finds a word that is written twice, unless German doubles it': [
        'Wir gehen mit «einem einem>einem» Hund spazieren.',
        'Das ist die Frau, die die Blumen gießt.',
      ],
      'leaves names': 'Frau Yilmaz und Annika Lindqvist sprechen heute mit Kowalczyk über das Deployment.',
      'takes no slip for a name': [
        'Schöne «Gruesse>Grüße» aus der «Strase>Straße» am Markt.',
        'Das «Gebeude>Gebäude» ist alt.',
      ],
      'has a capital ß': 'DIE STRAẞE IST GESPERRT',
      'leaves an English sentence': 'Das ist gut. This sentence was never translated by anybody. Das ist schlecht.',
    },
    { language: 'de' },
  );

  it('joins the parts that a word list allows', () =>
    check('Wir haben heute den zorbflux in der Stadt gesehen und den «fluxzorb>» auch.', {
      language: 'de',
      words: ['zorb+', '+flux'],
    }));

  cases(
    {
      'gets a lone word that is a slip for one of its own': [
        '# «Wilkommen>Willkommen»\n\nWelcome to our shop.',
        '| English | Deutsch |\n|---|---|\n| Window | «Fenstre>Fenster» |\n| Keyboard | Tastatur |',
      ],
      'leaves English a lone word that is a slip for one of its own': '# «Overveiw>Overview»\n\nDas ist unser Laden.',
      'is told in capitals': 'ACHTUNG: DIESE «DATEII>DATEI» NICHT LÖSCHEN',
    },
    { language: ['en', 'de'], languageId: 'markdown' },
  );

  it('finds a slip in a listed name, and accepts its genitive', () =>
    check('Wir fahren mit Glömps Auto zu «Glömb>Glömp» nach Hause.', { language: 'de', words: ['Glömp'] }));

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
      'finds a letter missing from a word with a capital': 'Il vit dans la «Républiqe>République» française.',
      'leaves an English term, but not an English spelling':
        'Le «government>gouvernement» a choisi un nouveau workflow pour ses services.',
      'prefers an everyday word': 'Il ne «puet>peut» pas venir. «Parmis>Parmi» eux, il y a mon frère.',
      'has ligatures and apostrophes': "Ma «soeur>sœur» est là, et «cest>c'est» très bien.",
      'puts accents first': 'Il faut effectuer la mise à jour, et elle sera «effectuee>effectuée» demain.',
      'does not excuse an English typo': 'Please send the parcel to my new «adresse>address» before the weekend.',
      'is not excused by English': 'Envoyez le colis à ma nouvelle «address>adresse» avant la fin de la semaine.',
      'leaves English its real-word check': 'Nous partons demain matin.\n\nWe flew «form>from» Heathrow to Paris.',
    },
    { language: ['en', 'fr'] },
  );

  it('finds a forbidden word after an apostrophe or a hyphen', () =>
    check('Voici l’«élève>écolier» et un ancien-«élève>écolier» de la ville.', {
      language: 'fr',
      forbiddenWords: { élève: 'écolier' },
    }));
});

describeWith(['es_ES'], 'Spanish', () => {
  cases(
    {
      'has its own marks': '¿Dónde está la «estacion>estación»? ¡El «nino>niño» lo sabe!',
      'needs the accents of a name': 'Vivo en «Espana>España» con Peter desde hace años.',
      'joins pronouns to verbs': 'Descárguelo ahora e instálelo en su equipo.',
    },
    { language: 'es' },
  );
});

describeWith(['ru_RU'], 'Russian', () => {
  cases(
    {
      'shares a line with English': 'Open the «wndow>window», и нажмите «кнопкку>кнопку» справа.',
      'allows stress marks': 'Старый за\u0301мок стоит на горе\u0301.',
      'leaves scripts without spaces alone': 'Это 日本語のテキスト и «прривет>привет».',
    },
    { language: ['en', 'ru'] },
  );
});

describeWith(['fr_FR'], 'French inclusive endings', () => {
  it('are part of their word', () =>
    check('Les utilisateur·rice·s sont «invté>invité»·e·s, et nous nous en réjouissons.', { language: 'fr' }));
});
