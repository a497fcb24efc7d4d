/**
 * Everyday words, which make likelier fixes than the rare ones beside them in a dictionary. They are a model's choice,
 * not counted from any text. Other languages make do with the foreign words that English knows.
 */
import { FOREIGN_WORDS } from '../english/grammar/foreign-words.ts';
import { keyOf } from '../text/keys.ts';

const BY_LANGUAGE: Readonly<Record<string, string>> = {
  de: `aber alle allen alles als also alt andere anderen arbeit auch auf aus bei beide beiden beim beispiel bereits besser
    bis bitte bleibt buch danke dann das dass datei daten dem den denn der des deutsch die dies diese diesem diesen dieser
    dieses doch dort drei durch ein eine einem einen einer eines einfach ende erst erste ersten etwas fall fehler fenster
    finden frage frau freuen freund für ganz garten geben gegen gehen geht geld gestern gibt groß große großen grüße gut
    gute guten haben hat hatte haus heute hier ich ihnen ihr ihre ihren immer ist jahr jahre jahren jede jeder jetzt kann
    kein keine kind kinder klein kleine kommen kommt können lassen leben lesen liebe machen macht mann mehr mein meine
    menschen mich mit morgen muss möchte müssen nach nacht name neu neue neuen nicht nichts noch nur oder öffnen ohne
    sagen schließen schnell schon schreiben schule schön sehen sehr sein seine seit seite selbst sich sie sind soll
    sollte sprache stadt stehen steht straße tag teil text über uhr und uns unser unsere unter viel viele vielen vom von
    vor war waren wasser weg weil weiter welt wenn werden wetter wichtig wie wieder will wir wird wissen woche wort wurde
    wurden zeit zum zur zurück zwei zwischen`,
  es: `agua ahora algo algunos antes aquí archivo así año años bien buena bueno buenos cada calle casa caso ciudad como con
    cosa cosas cuando cuenta datos debe decir del desde después dice donde dos durante día días ejemplo ella ellos entonces
    entre era error eso esta estaba estamos estar este esto estos está están favor forma fue gente gracias gran grande
    había hace hacer hasta hay hecho hemos hombre hora hoy las libro los lugar mañana mejor menos mientras mismo momento
    mucho muchas muchos mujer mundo muy más nada niño niños noche nombre nos nosotros nuestra nuestro nueva nuevo nunca
    otra otro otros para parte país pero perro persona personas poco poder por porque primer primera primero puede pueden
    página que qué quiere quiero saber semana ser será siempre sido sin sobre solo son sus también tanto tarde tener tengo
    tiempo tiene tienen toda todas todo todos trabajo tres tuvo una uno usted vamos ver vez vida`,
  fr: `aller alors ami amis année ans après assez aussi autre autres avant avec avez avoir avons beaucoup bien bon bonjour
    bonne car cela ces cette chaque chat chez chien chose comme comment dans demain depuis dernier des deux devant dire
    doit donc données dont déjà eau école elle elles encore enfant enfants entre erreur est exemple faire fait faut femme
    fenêtre fichier fin fois grand grande heure hier homme ici ils jamais jardin jour jours langue les leur leurs livre lui
    mais maison matin merci moins mois mon monde mot même mère nom non notre nous nouveau nouvelle ont page par parce
    parmi partie pas pays pendant personne petit petite peu peut peuvent place plus plusieurs pour pourquoi pouvez premier
    première prendre près père quand que quelques qui rien sans semaine sera ses soir soit sommes son sont sous suis sur temps toujours
    tous tout toute toutes travail trois trop très une vers vie ville voici voir vos votre vous était été être`,
  pl: `albo ale bardzo bez będzie błąd być był była było chce chcę czas czy często człowiek dla dlaczego dlatego dobry
    dobrze dom domu dwa dzieci dzień dziękuję dzisiaj gdy gdzie ich jak jako jeden jednak jego jej jest jestem jeszcze
    jeśli język jutro już każdy kiedy książka która które który których lat lub ludzie mam miasto między mnie mogę może
    można musi muszę mój na nad nas nasz nawet nic nie nowy oraz plik pod ponieważ praca pracy proszę przed przez przy
    przykład również roku się strona są tak także tam tego ten teraz też trzeba tylko tym ważne wiele więc więcej woda
    wszystkie wszystko właśnie zawsze żeby życie`,
  ru: `без больше большой будет был была были было быть вам вас ваш весь вечер вместе вода вопрос вот время все всегда всего
    вчера где главный год года город дело день для дом дома друг другой его если есть ещё жизнь завтра здесь знаю или имя
    именно как какой книга когда конечно которая которые который кто лет лучше люди меня место мир мне много может можно
    мой надо нас наш него нет новый нужно один окно она они очень ошибка первый перед под пожалуйста пока после потом
    потому почему при привет пример просто работа работает раз сегодня сейчас сказал слово спасибо так также такой там
    теперь того тоже только три уже файл хорошо хочу человек чем через что чтобы школа это этого этом этот язык`,
  tr: `ama ancak arasında artık aynı bana başka bazı ben benim bile bir biraz birlikte biz bugün bunu burada böyle bütün
    büyük çocuk çok çünkü daha değil değiştir diye diğer doğru dosya dünya ederim eğer evet fazla gelen gerek gibi göre gün
    güzel hakkında hangi hata hayır hem hemen her herkes hiç için içinde iki ile ilk insan iyi kadar kendi kitap küçük
    lütfen merhaba nasıl neden okul olan olarak oldu olduğu olur önce önemli örnek sadece sonra şehir şey şimdi tarafından
    teşekkür tüm var veya yalnız yanlış yarın yeni yok yıl zaman üzerinde`,
};

/** Gives a test for words in lower case. */
export function commonWordsOf(code: string): (word: string) => boolean {
  if (!Object.hasOwn(BY_LANGUAGE, code)) return (word) => FOREIGN_WORDS.has(keyOf(word));
  const words = new Set(BY_LANGUAGE[code].split(/\s+/));
  return (word) => words.has(word);
}
