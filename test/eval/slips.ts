/** Typos put into real files, to see how many are found again. */
import { checkOnce } from '../../server/checker/checker.ts';
import { defaults } from '../support/marked.ts';

export const pick = (items, random) => items[Math.floor(random() * items.length)];
export const reportOnFile = (path, text, profile = defaults) =>
  checkOnce({ path, languageId: undefined }, text, profile);

/** One deletion, transposition, insertion or substitution, anywhere in the word and of any letter. */
export function slip(word, random) {
  const at = Math.floor(random() * (word.length - 1));
  const letter = pick([...'abcdefghijklmnopqrstuvwxyz'], random);
  const [head, tail] = [word.slice(0, at), word.slice(at + 1)];
  const typo = pick(
    [head + tail, head + tail[0] + word[at] + tail.slice(1), head + letter + word[at] + tail, head + letter + tail],
    random,
  );
  return typo === word ? slip(word, random) : typo;
}

/** The known words of four letters or more in a file's spans of one kind, with their offsets. */
export async function wordsIn(path, text, kind) {
  return (await reportOnFile(path, text)).spans
    .filter((span) => span.kind === kind)
    .flatMap((span) =>
      [...span.text.matchAll(/(?<= )[a-z]{4,}(?= )/g)].map(({ 0: word, index }) => ({
        word,
        start: span.start + span.sourceRange({ start: index, end: index + word.length }).start,
      })),
    )
    .filter(
      ({ word, start }) =>
        text.startsWith(word, start) && defaults.speller.english.knows(defaults.speller.english.wordOf(word)),
    );
}
