/** Draws real-word recall against false alarms, for each depth of the model. */
import { sigmoid } from '../../server/engine/common/maths.ts';
import { REAL_WORD_ODDS } from '../../server/engine/decide/verdicts.ts';

const COLOURS = { full: '#0b62c4', sentence: '#1a8a4a', trigram: '#c4620b', bigram: '#777777' };
const [WIDTH, HEIGHT, LEFT, BOTTOM, TOP] = [640, 400, 60, 345, 20];
const [MOST_ALARMS, MOST_RECALL] = [0.5, 70];
const x = (alarms) => (LEFT + ((WIDTH - LEFT - 20) * alarms) / MOST_ALARMS).toFixed(1);
const y = (recall) => (BOTTOM - ((BOTTOM - TOP) * recall) / MOST_RECALL).toFixed(1);
const label = (atX, atY, text, more = '') => `<text x="${atX}" y="${atY}" ${more}>${text}</text>`;

/** The sets pooled, counting the findings at or above a confidence. */
function pointAt(results, confidence) {
  const isSure = (problem) => problem.code !== 'real-word' || problem.fixes()[0].confidence >= confidence;
  const errors = results.flatMap((result) => result.errors).filter(({ label: { kind } }) => kind === 'real-word');
  const clean = results.filter(({ isClean }) => isClean);
  const alarms = clean
    .flatMap((result) => result.alarms)
    .filter(({ problem }) => problem.code === 'real-word' && isSure(problem));
  return [
    (1000 * alarms.length) / clean.reduce((sum, { words }) => sum + words, 0),
    (100 * errors.filter(({ problem, rank }) => rank === 0 && isSure(problem)).length) / errors.length,
  ];
}

export async function plotCurves(scoreAll) {
  const parts = [];
  for (let alarms = 0; alarms <= MOST_ALARMS + 1e-9; alarms += 0.1)
    parts.push(
      `<path d="M${x(alarms)} ${TOP}V${BOTTOM}" stroke="#e4e4e4"/>`,
      label(x(alarms), BOTTOM + 18, alarms.toFixed(1), 'text-anchor="middle"'),
    );
  for (let recall = 0; recall <= MOST_RECALL; recall += 10)
    parts.push(
      `<path d="M${LEFT} ${y(recall)}H${x(MOST_ALARMS)}" stroke="#e4e4e4"/>`,
      label(LEFT - 8, +y(recall) + 4, recall, 'text-anchor="end"'),
    );
  for (const [row, [depth, colour]] of Object.entries(COLOURS).entries()) {
    const results = await scoreAll(depth, { realWords: 'eager' });
    const points = Array.from({ length: 50 }, (_, step) => pointAt(results, sigmoid(8 - step / 5))).filter(
      ([alarms]) => alarms <= MOST_ALARMS,
    );
    const line = points.map(([alarms, recall]) => `${x(alarms)},${y(recall)}`).join(' ');
    parts.push(`<polyline fill="none" stroke="${colour}" stroke-width="2" points="${line}"/>`);
    parts.push(label(WIDTH - 110, BOTTOM - 80 + 20 * row, depth, `fill="${colour}" font-weight="bold"`));
  }
  for (const realWords of Object.keys(REAL_WORD_ODDS).filter((name) => name !== 'off')) {
    const [alarms, recall] = pointAt(await scoreAll('full', { realWords }), 0);
    parts.push(
      `<circle cx="${x(alarms)}" cy="${y(recall)}" r="4" fill="${COLOURS.full}"/>`,
      label(x(alarms), y(recall) - 18, realWords, 'text-anchor="middle"'),
    );
  }
  parts.push(
    label(WIDTH / 2, HEIGHT - 12, 'Context alarms per 1,000 words of clean text', 'text-anchor="middle"'),
    label(-BOTTOM / 2, 18, 'Real-word errors fixed first (%)', 'text-anchor="middle" transform="rotate(-90)"'),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>`,
    ...parts,
    '</svg>\n',
  ].join('\n');
}
