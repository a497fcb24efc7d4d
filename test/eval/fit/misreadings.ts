/** `npm run eval:fit-scans -- PAGES.jsonl`: writes what each misreading costs, from the pages of scan_pages.py. */
import { readFileSync, writeFileSync } from 'node:fs';
import { diffChars } from 'diff';

const OUTPUT = new URL('../../../server/engine/english/scans/learned-costs.ts', import.meta.url);
const LONGEST_SIDE = 2;
const FEWEST_SIGHTINGS = 2;

const pages = readFileSync(process.argv[2], 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const letters = pages.map(({ text }) => text.toLowerCase()).join('');

/** Each stretch that differs, as [read, printed]. */
function differences(read, printed) {
  const stretches = [['', '']];
  for (const { value, added, removed } of diffChars(read, printed, { ignoreCase: true })) {
    if (removed) stretches.at(-1)[0] += value;
    else if (added) stretches.at(-1)[1] += value.toLowerCase();
    else stretches.push(['', '']);
  }
  return stretches.filter((sides) => sides.every((side) => side.length > 0 && side.length <= LONGEST_SIDE));
}

const counts = new Map();
for (const { read, printed } of pages.flatMap(({ misread }) => misread)) {
  if (!/^[a-z']+$/i.test(printed ?? '')) continue;
  for (const sides of differences(read, printed)) counts.set(sides.join(' '), (counts.get(sides.join(' ')) ?? 0) + 1);
}
const rules = [...counts]
  .filter(([, count]) => count >= FEWEST_SIGHTINGS)
  .map(([rule, count]) => {
    const chances = letters.split(rule.split(' ')[1]).length + count;
    return `${rule} ${Math.log(chances / (count - 0.5)).toFixed(1)}`;
  })
  .sort();
const rows = Array.from({ length: Math.ceil(rules.length / 8) }, (_, row) =>
  rules.slice(8 * row, 8 * row + 8).join('   '),
);
const escaped = rows.join('\n').replace(/[\\`]|\$\{/g, '\\$&');
writeFileSync(
  OUTPUT,
  `/** Written by \`npm run eval:fit-scans\`. Each is what was read, what was printed, and −log P(read | printed). */\nexport const LEARNED_COSTS = \`\n${escaped}\n\`;\n`,
);
console.log(`${rules.length} misreadings`);
