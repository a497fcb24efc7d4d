/** `--confidence`: how often the first fix is right at each confidence, and what the automatic fixes do. */
import { needsSentence } from '../../shared/settings.ts';

const EDGES = [0, 0.3, 0.5, 0.7, 0.9, 0.98, 1.01];

function shareRight(found) {
  const right = found.filter(({ isRight }) => isRight).length;
  return found.length === 0 ? '-' : `${((100 * right) / found.length).toFixed(1)}% of ${found.length}`;
}

const labelledIn = ({ errors }) =>
  errors
    .filter(({ problem, label }) => problem && label.kind !== 'other')
    .map(({ problem, rank }) => ({ problem, isRight: rank === 0 }));

const isAutomatic = ({ problem }) => problem.automaticEdit();

export function showConfidence(results) {
  const clean = results.filter(({ isClean }) => isClean);
  const labelled = results.flatMap(labelledIn);
  const alarms = clean.flatMap((result) => result.alarms).map(({ problem }) => ({ problem, isRight: false }));
  const rows = {};
  for (const [at, high] of EDGES.slice(1).entries()) {
    const inBand = [...labelled, ...alarms].filter(({ problem }) => {
      const confidence = problem.fixes()[0]?.confidence ?? 0;
      return confidence >= EDGES[at] && confidence < high;
    });
    rows[`${EDGES[at]} to ${Math.min(1, high)}`] = {
      'non-word': shareRight(inBand.filter(({ problem }) => problem.code === 'non-word')),
      context: shareRight(inBand.filter(({ problem }) => needsSentence(problem.code))),
    };
  }
  console.table(rows);

  for (const result of results.filter(({ isClean }) => !isClean)) {
    const typos = result.errors.filter(({ label }) => label.kind === 'non-word').length;
    const automatic = labelledIn(result).filter(isAutomatic);
    const wrong = automatic.filter(({ isRight }) => !isRight).map(({ problem }) => problem.word);
    console.log(`${result.name}: of ${typos} typos, automatic fixes right: ${shareRight(automatic)} ${wrong}`);
  }
  console.log(`All labelled errors: automatic fixes right: ${shareRight(labelled.filter(isAutomatic))}`);
  const changed = alarms.filter(isAutomatic).map(({ problem }) => problem.word);
  const cleanWords = clean.reduce((sum, { words }) => sum + words, 0);
  console.log(`Clean text: ${changed.length} changes in ${cleanWords} words: ${changed.join(', ')}`);
}
