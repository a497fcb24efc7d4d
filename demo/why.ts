/** Draws each candidate's two scores. Texts go in as nodes, never as markup. */
import type { Candidate } from '../server/service/library-types.d.ts';

/** The log probability at which a bar is empty. */
const LEAST_SCORE = -20;

function element(name: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

function bar(score: number): HTMLElement {
  const meter = Object.assign(document.createElement('meter'), { min: LEAST_SCORE, max: 0, value: score });
  return element('td', meter, ` ${score.toFixed(1)}`);
}

export function tableOf(word: string, candidates: readonly Candidate[]): HTMLElement {
  const headings = ['Candidate', 'How likely the slip is', 'How well it fits here'];
  return element(
    'table',
    element('caption', element('h2', `What “${word}” may stand for`)),
    element('tr', ...headings.map((heading) => element('th', heading))),
    ...candidates.map(({ text, channel, context }) => element('tr', element('th', text), bar(channel), bar(context))),
  );
}
