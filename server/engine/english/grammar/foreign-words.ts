import { wordsIn } from '../../common/patterns.ts';

/**
 * Signs that text is not English: the commonest words of the main languages written in the Latin alphabet, as keys.
 * Some are English too.
 */
export const FOREIGN_WORDS: ReadonlySet<string> = new Set(
  wordsIn(`
  der die das und ist nicht ein eine einen einer dem den des mit von zu zum zur auf fur im sich auch dass wir ich sie
  werden wird sind nach bei aus oder aber wenn wie noch nur haben kann diese bitte
  le la les un une du de et est en que qui dans pour pas sur avec ce cette nous vous je il elle sont au aux ne se mais
  ou par c'est j'ai qu'il tres votre notre
  el los las una del y es por con para su al lo como mas pero sus este esta muy ya son hay todo tiene puede cuando
  donde gracias
  di che non per della sono gli nel alla questo anche piu ma si ha ho dei delle sul
  da dos das em um uma nao com na os ao foi sao voce isso pelo seu sua
  het een van op te dat zijn niet voor ik je aan ook als bij naar wordt maar deze
  och att det som pa av med inte har jag ett till og ikke er til af jeg vi fra
  nie sie jest ze jak od po tak czy dla oraz przez ale jako pro jsou nebo byl
  ja ei se etta oli han kun mutta ovat tama az egy hogy nem meg csak vagy
  bir ve bu icin ile cok daha olarak si cu din care sa pe nu este sunt
  yang dan ini itu dengan untuk tidak dari akan ada saya ang ng mga kwa wa ni katika cua va khong nhung duoc
  ut sed cum quod sunt ipsum dolor amet qui enim`),
);
