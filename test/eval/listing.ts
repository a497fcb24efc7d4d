/** `--list`: every miss and alarm on a line, with the reasons for it. */
import { Explainer } from '../../server/engine/english/explanation.ts';

const MOST_REASONS = 7;

/** The explanation for an offset in a document's source. */
function explanationAt(speller, spans, offset) {
  const number = spans.findLastIndex(({ start }) => start <= offset);
  const span = spans[number];
  const endsAfter = (_, at) => span.start + span.sourceRange({ start: at, end: at + 1 }).end > offset;
  const inSpan = span ? span.text.split('').findIndex(endsAfter) : -1;
  if (inSpan < 0) return 'Not flagged: the format leaves it out.';
  const { summary, reasons } = new Explainer(speller, spans).explain(number, inSpan);
  const shown = reasons.slice(0, MOST_REASONS).map(({ name, effect }) => `${name} ${effect.toFixed(1)}`);
  return `${summary} ${shown.join(', ')}`;
}

export function list({ name, isClean, errors, alarms, speller }) {
  const show = (kind, { text, spans, problem }, { start, end }, wanted = '') => {
    const before = text.slice(Math.max(0, start - 40), start);
    const excerpt = `${before}«${text.slice(start, end)}»${text.slice(end, end + 30)}`.replace(/\s+/g, ' ');
    const first = problem?.fixes()[0]?.text ?? '-';
    console.log([name, kind, excerpt, wanted, first, explanationAt(speller, spans, start)].join('\t'));
  };
  for (const error of errors.filter(({ rank, label }) => rank !== 0 && label.kind !== 'other')) {
    show(`${error.problem ? 'misranked' : 'missed'} ${error.label.kind}`, error, error.label, error.label.fix);
  }
  if (isClean) for (const alarm of alarms) show(`alarm ${alarm.problem.code}`, alarm, alarm.problem);
}
