import { Flag, type Lexicon } from '../../../server/engine/model/lexicon.ts';
import { CONTEXT_VOCABULARY } from '../../../server/engine/model/ngrams.ts';
import { FIRST_WORD_ID } from '../../../server/engine/text/tokenizer.ts';
import { DATA } from '../sources/catalogue.ts';
import { filesOf, readText } from '../sources/packages.ts';
import { increase } from '../tables.ts';

/** A class with fewer members is merged into a coarser one. */
const FEWEST_MEMBERS = 12;
const ENDING = /(?:'s|ing|ed|ly|tions?|ments?|ness|ity|ers?|est|ous|ive|able|al|ic|ful|less|ize|ate|[^s]s)$/;

/** Sorts the words by their parts of speech, ending and first sound, so that what is learned of common words serves rare ones. */
export function classifyWords(lexicon: Lexicon): { classes: Uint16Array; count: number } {
  const source = readText(filesOf(DATA.partsOfSpeech, /^\/src\/lexicon\.js$/)[0]);
  const tags = new Map(
    [...source.matchAll(/^lexicon(?:\.(\w+)|\[ ?'(.+?)' ?\]) = A_(\w+);/gm)].map((match) => [
      match[1] ?? match[2].replaceAll('\\', ''),
      match[3].split('_'),
    ]),
  );
  const descriptions = Array.from({ length: CONTEXT_VOCABULARY }, (_, id) => {
    if (id < FIRST_WORD_ID) return [`mark ${id}`];
    const key = lexicon.key(id);
    const [main = '', ...others] = lexicon.has(id, Flag.lower) ? (tags.get(key) ?? []) : ['name'];
    const ending = (ENDING.exec(key)?.[0] ?? '').replace(/^[^s']s$/, 's');
    const sound = lexicon.has(id, Flag.vowelSound) ? 'an' : 'a';
    const rest = others
      .filter((tag) => /^(?:NNS?|VB.?|JJ|RB)$/.test(tag))
      .sort()
      .join();
    return [
      `${main} ${rest} ${main === 'name' ? ending === "'s" : ending} ${sound}`,
      `${main} ${rest} ${sound}`,
      `${main} ${sound}`,
    ];
  });
  const members = new Map<string, number>();
  const numbers = new Map<string, number>();
  for (const description of descriptions.flat()) increase(members, description);
  const classes = Uint16Array.from(descriptions, (choices) => {
    const chosen =
      choices.find((description) => (members.get(description) ?? 0) >= FEWEST_MEMBERS) ?? choices[choices.length - 1];
    if (!numbers.has(chosen)) numbers.set(chosen, numbers.size);
    return numbers.get(chosen) ?? 0;
  });
  return { classes, count: numbers.size };
}
