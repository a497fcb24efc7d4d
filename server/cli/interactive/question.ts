/** Shows one finding, and takes the user's answer. */
import type { Problem, SourceFix } from '../../checker/problem.ts';
import { SourceText } from '../../workspace/source-text.ts';
import { describe } from '../file-finding.ts';
import { asText } from '../reports/printers.ts';
import { printable } from '../terminal.ts';
import { ENTER, INTERRUPT, type Keyboard } from './keyboard.ts';

export type Answer =
  | { readonly kind: 'fix'; readonly fix: SourceFix; readonly isForAll: boolean }
  | { readonly kind: 'add'; readonly entry: string }
  | { readonly kind: 'skip' | 'ignore' | 'undo' | 'quit' };

export interface Terminal {
  readonly keyboard: Keyboard;
  write(text: string): void;
}

const PROMPT = '> ';
const NOT_RENAMED = 'Some uses of this name may be another file’s, so rename it with your editor.';
const PLAIN_KEYS: ReadonlyMap<string, Answer> = new Map([
  ['s', { kind: 'skip' }],
  [' ', { kind: 'skip' }],
  ['i', { kind: 'ignore' }],
  ['u', { kind: 'undo' }],
  ['q', { kind: 'quit' }],
  [INTERRUPT, { kind: 'quit' }],
]);

function labelOf({ text, renames }: SourceFix): string {
  if (!renames) return text;
  return renames.isTaken ? `${renames.to} (already a name here)` : renames.to;
}

function menuOf(problem: Problem): string[] {
  const fixes = problem.fixes();
  const entry = problem.acceptance;
  const groups = [
    problem.isInIdentifier ? ['A fix renames it in this file only.'] : [],
    fixes.map((fix, at) => `[${at + 1}] ${labelOf(fix)}`),
    [...(fixes.length > 0 ? [`[e] ${fixes[0].text} everywhere`] : []), '[t] type a fix', '[T] type one for everywhere'],
    [...(entry ? [`[a] add “${entry}”`] : []), '[s] skip', '[i] skip everywhere', '[u] undo', '[q] quit'],
  ];
  return groups.filter((group) => group.length > 0).map((group) => `  ${printable(group.join('  '))}\n`);
}

async function typedFix(problem: Problem, terminal: Terminal): Promise<SourceFix | undefined> {
  const text = await terminal.keyboard.line(`Replace “${printable(problem.word)}” with: `);
  const fix = text === '' ? undefined : problem.fixWith(text);
  const refusal = text !== '' && !fix ? `\n“${printable(text)}” would break the syntax here.` : '';
  terminal.write(`${refusal}\n${PROMPT}`);
  return fix;
}

/** Undefined for a key that means nothing here. */
async function answerFor(key: string, problem: Problem, terminal: Terminal): Promise<Answer | undefined> {
  if (key === 'a') return problem.acceptance ? { kind: 'add', entry: problem.acceptance } : undefined;
  let fix: SourceFix | undefined;
  if (key === 't' || key === 'T') fix = await typedFix(problem, terminal);
  else if (key === 'e' || key === ENTER) fix = problem.fixes()[0];
  else if (/^[1-9]$/.test(key)) fix = problem.fixes()[Number(key) - 1];
  if (fix?.renames?.mayBeOthers) return void terminal.write(`\n${NOT_RENAMED}\n${PROMPT}`);
  return fix ? { kind: 'fix', fix, isForAll: key === 'e' || key === 'T' } : PLAIN_KEYS.get(key);
}

function echoOf(answer: Answer): string {
  if (answer.kind === 'add') return `add “${answer.entry}”`;
  if (answer.kind === 'fix') return answer.isForAll ? `${answer.fix.text} everywhere` : answer.fix.text;
  return answer.kind === 'ignore' ? 'skip everywhere' : answer.kind;
}

export async function ask(problem: Problem, file: string, text: string, terminal: Terminal): Promise<Answer> {
  const finding = describe(problem, new SourceText(text), false);
  terminal.write(`\n${asText({ ...finding, file, path: undefined })}${menuOf(problem).join('')}${PROMPT}`);
  let answer: Answer | undefined;
  while (!answer) answer = await answerFor(await terminal.keyboard.key(), problem, terminal);
  terminal.write(`${printable(echoOf(answer))}\n`);
  return answer;
}
