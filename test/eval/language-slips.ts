/** Made-up typos in any alphabet. */
import { neighbouringLetters } from '../../server/engine/hunspell/keyboards.ts';
import { pick } from './slips.ts';

const withoutAccents = (word) => word.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss');

/** Lost accents, or one letter dropped, doubled, swapped, changed or added. Half of the wrong letters are near keys. */
export function typoOf(word, language, random) {
  const at = Math.floor(random() * word.length);
  const [head, letter, tail] = [word.slice(0, at), word[at], word.slice(at + 1)];
  const pairs = [...neighbouringLetters(language, 'qwerty')];
  const near = pairs.filter((pair) => pair[0] === letter);
  const wrong = pick(near.length > 0 && random() < 0.5 ? near : pairs, random)[1];
  const typo = pick(
    [
      withoutAccents(word),
      head + tail,
      head + letter + letter + tail,
      head + tail.slice(0, 1) + letter + tail.slice(1),
      head + wrong + tail,
      head + letter + wrong + tail,
    ],
    random,
  );
  const keepsCapitals = typo.slice(1) === typo.slice(1).toLowerCase();
  return typo !== word && keepsCapitals ? typo : typoOf(word, language, random);
}
