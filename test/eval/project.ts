/**
 * `npm run eval:project -- FOLDER`: trains on three pages in four, with typos put in, and checks the fourth with and
 * without the result.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { seededRandom } from '../../dictionaries/build/random.ts';
import { applyEdits } from '../../server/checker/ranges.ts';
import { filesBelow } from '../../server/node/files/walk.ts';
import { Training } from '../../server/checker/training/training.ts';
import { folderWith } from '../support/folders.ts';
import { defaults, model } from '../support/marked.ts';
import { profileOf } from './scoring.ts';
import { pick, reportOnFile, slip, wordsIn } from './slips.ts';

const random = seededRandom(5);
const file = join(folderWith(), 'model.json');
const training = new Training(defaults);
const pages = [...filesBelow(resolve(process.argv[2]), console.error)].map((path) => ({
  path,
  text: readFileSync(path, 'utf8'),
}));
const unseen = pages.filter((_, at) => at % 4 === 3);

// A word always gets the same typo, as from a writer who cannot spell it, so many typos recur.
const habits = new Map();
const uses = new Map();
for (const { path, text } of pages.filter((page) => !unseen.includes(page))) {
  const edits = (await wordsIn(path, text, 'prose'))
    .filter(() => random() < 0.02)
    .sort((a, b) => a.start - b.start)
    .map(({ word, start }) => {
      if (!habits.has(word)) habits.set(word, slip(word, random));
      return { start, end: start + word.length, text: habits.get(word) };
    });
  for (const typo of new Set(edits.map((edit) => edit.text))) uses.set(typo, (uses.get(typo) ?? 0) + 1);
  await training.add(path, applyEdits(text, edits));
}
const { json, ...counts } = training.finish();
writeFileSync(file, json);
console.log(
  `${pages.length - unseen.length} pages gave`,
  counts,
  `in ${Math.round(Buffer.byteLength(json) / 1000)} KB`,
);
const learned = JSON.parse(json).words.filter((word) => uses.has(word));
const recurring = [...uses.values()].filter((count) => count > 1);
console.log(
  `${uses.size} different typos were put in, ${recurring.length} of them in several pages. ` +
    `Learned: ${learned.length} (${learned.join(', ')})`,
);

// The model must not buy its quiet by hiding wrong words, so one is put into each long paragraph of a copy of the
// unseen pages.
const CONFUSED = {
  a: 'an',
  an: 'and',
  from: 'form',
  of: 'or',
  than: 'that',
  then: 'than',
  its: "it's",
  your: 'you',
  is: 'in',
  this: 'these',
};
const damaged = [];
for (const { path, text } of unseen) {
  const { spans } = await reportOnFile(path, text);
  const confusable = new RegExp(`(?<= )(?:${Object.keys(CONFUSED).join('|')})(?= )`, 'g');
  const edits = spans
    .filter((span) => span.text.length > 200)
    .flatMap((span) => {
      const match = pick([...span.text.matchAll(confusable)], random);
      const start = match && span.start + span.sourceRange({ start: match.index, end: match.index + 1 }).start;
      return match ? [{ start, end: start + match[0].length, text: CONFUSED[match[0]] }] : [];
    });
  damaged.push({
    path,
    text: applyEdits(text, edits),
    starts: edits.map(({ start }, at) =>
      edits.slice(0, at).reduce((place, edit) => place + edit.text.length - (edit.end - edit.start), start),
    ),
  });
}

for (const [title, profile] of [
  ['Without', defaults],
  ['With', await profileOf(model, { projectModel: file })],
]) {
  const found = [];
  for (const { path, text } of unseen)
    found.push(...(await reportOnFile(path, text, profile)).problems.map(({ word }) => word));
  console.log(
    `${title} the model, ${unseen.length} unseen pages have ${found.length} findings: ${found.sort().join(', ')}`,
  );
  let caught = 0;
  for (const { path, text, starts } of damaged)
    caught += (await reportOnFile(path, text, profile)).problems.filter(({ start }) => starts.includes(start)).length;
  console.log(
    `It catches ${caught} of the ${damaged.flatMap(({ starts }) => starts).length} wrong words put into them.`,
  );
}
