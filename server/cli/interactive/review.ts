/** `check --interactive`. */
import { plural } from '../../../shared/plural.ts';
import { UserError } from '../../checker/errors.ts';
import { fails } from '../check-flags.ts';
import { type CheckRun, NOT_STAGED, prepareRun } from '../check-run.ts';
import type { Invocation } from '../options.ts';
import { tell } from '../terminal.ts';
import { Keyboard } from './keyboard.ts';
import type { Terminal } from './question.ts';
import { type Position, Reviewer } from './reviewer.ts';

/** What shells give for Ctrl-C. */
const INTERRUPTED = 130;

/** Gives the exit code. */
export async function reviewIn(run: CheckRun, terminal: Terminal, say: (message: string) => void): Promise<number> {
  const { invocation, inputs } = run;
  const told = new Set<string>();
  const sayOnce = (message: string): void => {
    if (!told.has(message)) say(message);
    told.add(message);
  };
  [...run.notices, ...run.failures].forEach(sayOnce);
  const reviewer = new Reviewer(run.setup, terminal, sayOnce, run.job.leastConfidence);
  let position: Position = { file: 0, cursor: 0 };
  while (position.file < inputs.length) {
    position = await reviewer.review(inputs[position.file], position);
    if (reviewer.hasQuit || (await terminal.keyboard.isInterrupted())) break;
  }
  const { fixCount, addedCount } = reviewer;
  const left = reviewer.left.flat();
  const begun = position.file;
  const unseen = begun < inputs.length ? `, and ${plural(inputs.length - begun, 'file')} not looked at` : '';
  say(`${fixCount} fixed, ${plural(addedCount, 'word')} added; ${plural(left.length, 'finding')} left${unseen}.`);
  const needsStaging = invocation.switches.has('staged') && fixCount > 0;
  if (needsStaging) say(NOT_STAGED);
  if (await terminal.keyboard.isInterrupted()) return INTERRUPTED;
  if (reviewer.hasFailed || run.failures.length > 0) return 2;
  if (needsStaging && fails(invocation, 'error')) return 1;
  return left.some((severity) => fails(invocation, severity)) ? 1 : 0;
}

export async function review(invocation: Invocation): Promise<number> {
  if (!process.stdin.isTTY || !process.stdout.isTTY)
    throw new UserError('--interactive needs a terminal for its input and its output. Without one, use --fix.');
  const run = await prepareRun(invocation, 'report');
  const write = (text: string): void => void process.stdout.write(text);
  const keyboard = new Keyboard(process.stdin, write);
  try {
    return await reviewIn(run, { keyboard, write }, tell);
  } finally {
    keyboard.close();
  }
}
