// Each dictionary has rules of its own, and a rule that is misread may fail on only a few typos.
import assert from 'node:assert/strict';
import { describeWith } from '../support/dictionaries.ts';
import { check, reportOn } from '../support/marked.ts';

/** Model-written. */
const TEXTS = {
  cs_CZ: 'Včera večer jsme dlouho čekali na nádraží, protože vlak měl velké zpoždění.',
  da_DK: 'I går aftes ventede vi længe på stationen, fordi toget var meget forsinket.',
  de_DE: 'Gestern Abend warteten wir lange am Bahnhof, weil der Zug große Verspätung hatte.',
  el_GR: 'Χθες το βράδυ περιμέναμε πολλή ώρα στον σταθμό, επειδή το τρένο είχε καθυστέρηση.',
  es_ES: 'Anoche esperamos mucho tiempo en la estación, porque el tren llegaba con retraso.',
  fr_FR: 'Hier soir, nous avons longtemps attendu à la gare, parce que le train avait du retard.',
  hu_HU: 'Tegnap este sokáig vártunk az állomáson, mert a vonat nagyon sokat késett.',
  it_IT: 'Ieri sera abbiamo aspettato a lungo in stazione, perché il treno era in ritardo.',
  nl_NL: 'Gisteravond hebben we lang op het station gewacht, omdat de trein een grote vertraging had.',
  pl_PL: 'Wczoraj wieczorem długo czekaliśmy na dworcu, ponieważ pociąg miał duże opóźnienie.',
  pt_BR: 'Ontem à noite esperamos muito tempo na estação, porque o trem estava bem atrasado.',
  pt_PT: 'Ontem à noite esperámos muito tempo na estação, porque o comboio estava atrasado.',
  ro_RO: 'Aseară am așteptat mult timp în gară, pentru că trenul avea o întârziere mare.',
  ru_RU: 'Вчера вечером мы долго ждали на вокзале, потому что поезд сильно опаздывал.',
  sv_SE: 'I går kväll väntade vi länge på stationen, eftersom tåget var mycket försenat.',
  tr_TR: 'Dün akşam istasyonda uzun süre bekledik, çünkü tren çok gecikmişti.',
  uk_UA: 'Учора ввечері ми довго чекали на вокзалі, тому що потяг дуже запізнювався.',
};

const SLIPS = [
  (word) => word.slice(0, 2) + word.slice(1),
  (word) => word.slice(0, -3) + word.at(-2) + word.at(-3) + word.at(-1),
  (word) => `${word.slice(0, -1)}n`,
];

for (const [name, text] of Object.entries(TEXTS)) {
  describeWith([name], `Typos under ${name}`, () => {
    it('are found, and most get their word among the fixes', async function () {
      this.timeout(120_000);
      const language = name.replace('_', '-');
      assert.deepEqual(
        (await reportOn(text, { language })).problems.map(({ word }) => word),
        [],
      );
      const outcomes = [];
      for (const [at, word] of text.match(/(?<= )\p{Ll}{3,}/gu).entries()) {
        const typed = text.replace(` ${word}`, ` ${SLIPS[at % SLIPS.length](word)}`);
        const { problems, dictionaryFaults } = await reportOn(typed, { language });
        assert.deepEqual(dictionaryFaults, []);
        outcomes.push(...problems.map((problem) => problem.fixes().some((fix) => fix.text === word)));
      }
      assert.ok(outcomes.length >= 3, `${outcomes.length} found`);
      assert.ok(outcomes.filter(Boolean).length > outcomes.length / 2, outcomes.join());
    });
  });
}

describeWith(['pt_BR', 'nl_NL'], 'A rule of mistakes with an anchor or a space', () => {
  it('gives its fix', async () => {
    const firstFix = async (text, language) => (await reportOn(text, { language })).problems[0].fixes()[0].text;
    assert.equal(await firstFix('O trem estava ben atrasado ontem.', 'pt-BR'), 'bem');
    assert.equal(await firstFix('De trein had een groote vertraging.', 'nl'), 'grote');
  });
});

describeWith(['nl', 'tr_TR', 'he_IL', 'ko'], "A dictionary's own letters", () => {
  it('are written in a fix as people type them', () =>
    check('Het is «belangirjk>belangrijk» voor ons.', { language: 'nl' }));
  it('may start a typo', async () => {
    await check('«IJsbeerr>IJsbeer» is een groot dier.', { language: 'nl' });
    await check('«İnsanlarr>İnsanlar» burada yaşıyor.', { language: 'tr' });
  });
  it('keep a Hebrew acronym whole', () => check('הוא שירת בצה"ל שלוש שנים.', { language: 'he' }));
  it('are edited inside a Korean syllable', () => check('정말 «감사함니다>감사합니다» 선생님.', { language: 'ko' }));
});
