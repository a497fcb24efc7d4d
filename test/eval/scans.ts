/** `npm run eval:scans -- PAGES.jsonl [--channel typing] [--list]`: scores the pages of scan_pages.py. */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { model, reportOn } from '../support/marked.ts';
import { profileOf } from './scoring.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { list: { type: 'boolean' }, channel: { type: 'string', default: 'ocr' } },
});
/** Nobody would correct such a page: it would be scanned again. */
const MOST_MISREAD = 0.2;

const profile = await profileOf(model, { channel: values.channel, maxFindings: 100_000 });
const overlap = (a, b) => a.start < b.end && b.start < a.end;
const lettersOf = (text) => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
const tally = { words: 0, misread: 0, found: 0, first: 0, alarms: 0 };
const lists = { missed: [], 'wrong fix': [], alarms: [] };

for (const line of readFileSync(positionals[0], 'utf8').trim().split('\n')) {
  const { text, misread } = JSON.parse(line);
  const words = text.split(/\s+/).length;
  if (misread.length > MOST_MISREAD * words) continue;
  const { problems } = await reportOn(text, { profile, languageId: 'plaintext' });
  tally.words += words;
  for (const place of misread) {
    const { read, printed, isUnaligned } = place;
    // Numbers, capitals and punctuation are not spelling.
    if (isUnaligned || !/^[a-z'-]+$/i.test(printed) || lettersOf(read) === lettersOf(printed)) continue;
    tally.misread++;
    const problem = problems.find((found) => overlap(found, place));
    const fix = problem?.fixes()[0]?.text ?? '';
    const fixed = problem && text.slice(place.start, problem.start) + fix + text.slice(problem.end, place.end);
    if (problem) tally.found++;
    if (!problem) lists.missed.push(`${read}/${printed}`);
    else if (lettersOf(fixed) === lettersOf(printed)) tally.first++;
    else lists['wrong fix'].push(`${read}/${printed}/${fix}`);
  }
  const alarms = problems.filter((problem) => !misread.some((place) => overlap(problem, place)));
  tally.alarms += alarms.length;
  lists.alarms.push(...alarms.map((alarm) => `${text.slice(alarm.start, alarm.end)}/${alarm.fixes()[0]?.text}`));
}

if (values.list) for (const [name, list] of Object.entries(lists)) console.log(`${name}: ${list.join(' ')}`);
const per = (part, whole, scale) => Math.round((10 * scale * part) / whole) / 10;
console.table({
  words: tally.words,
  misread: tally.misread,
  '% found': per(tally.found, tally.misread, 100),
  '% fixed first': per(tally.first, tally.misread, 100),
  'alarms in 1,000 words': per(tally.alarms, tally.words, 1000),
});
