/** Sorts words by part of speech, ending and first sound, so that what is learned of common words serves rare ones. */
import { isPossessive, withoutPossessive } from '../../../server/engine/english/grammar/clitics.ts';
import { Flag, type Lexicon } from '../../../server/engine/model/lexicon.ts';
import { CONTEXT_VOCABULARY } from '../../../server/engine/model/ngrams.ts';
import { FIRST_WORD_ID } from '../../../server/engine/text/tokenizer.ts';
import { DATA } from '../sources/catalogue.ts';
import { filesOf, readText } from '../sources/packages.ts';

const ENDING = /(?:ing|ed|ly|tions?|ments?|ness|ity|ers?|est|ous|ive|able|al|ic|ful|less|ize|ate|(?<!s)s)$/;
/** A line such as `lexicon.walk = A_VB_NN;` or `lexicon[ 'o\'clock' ] = A_RB;`. */
const TAGGED_WORD = /^lexicon(?:\.(\w+)|\[ ?'(.+?)' ?\]) = A_(\w+);/gm;
const CONTENT_TAG = /^(?:NNS?|VB.?|JJ|RB)$/;

/** Each word's Penn Treebank tags, likeliest first. */
function readTags(): Map<string, string[]> {
  const source = readText(filesOf(DATA.partsOfSpeech, /^\/src\/lexicon\.js$/)[0]);
  const lines = [...source.matchAll(TAGGED_WORD)];
  return new Map(lines.map(([, plain, quoted, tags]) => [plain ?? quoted.replaceAll('\\', ''), tags.split('_')]));
}

/** For each token, the names of the classes that it belongs to, finest first. */
export function classChoices(lexicon: Lexicon): string[][] {
  const tags = readTags();
  return Array.from({ length: CONTEXT_VOCABULARY }, (_, id) => {
    if (id < FIRST_WORD_ID) return [`<mark ${id}>`];
    const key = lexicon.key(id);
    const isName = !lexicon.has(id, Flag.lower);
    const article = lexicon.has(id, Flag.vowelSound) ? 'an' : 'a';
    if (isName || isPossessive(key)) return [`<${article} ${isName ? 'name' : 'noun'} ${isPossessive(key)}>`];
    const [main = '', ...others] = tags.get(key) ?? [];
    const rest = others.filter((tag) => CONTENT_TAG.test(tag)).sort();
    const ending = ENDING.exec(key)?.[0] ?? '';
    return [`<${article} ${main} ${rest} ${ending}>`, `<${article} ${main} ${rest}>`, `<${article} ${main}>`, '<word>'];
  });
}

/** GloVe has no possessives, so one borrows its noun's vector. */
export const gloveWordOf = withoutPossessive;
