/** `suggest` and `lookup`. */
import { resolve } from 'node:path';
import { NO_DOCUMENT } from '../checker/checker.ts';
import { UserError } from '../checker/errors.ts';
import { fixesOutsideEnglish } from '../checker/languages/suggestions.ts';
import { ENGLISH } from '../checker/languages/tags.ts';
import type { Profile } from '../checker/profile.ts';
import {
  type Context,
  type Explanation,
  type Ranking,
  explainWord,
  suggest,
  wordsMatching,
  wordsSoundingLike,
} from '../checker/words/word-queries.ts';
import type { Service } from '../service/service.ts';
import { serviceHere } from './here.ts';
import { UNNAMED_FILE } from './membership.ts';
import { type Invocation, wholeNumberOf } from './options.ts';
import { json, rounded } from './reports/printers.ts';
import { print, tell } from './terminal.ts';

function oneOperand({ operands }: Invocation, what: string): string {
  if (operands.length === 1 && operands[0] !== '') return operands[0];
  const hint = operands.length > 1 ? ' Quote a pattern, so that the shell leaves it alone.' : '';
  throw new UserError(`Expected one ${what}, but got ${operands.filter(Boolean).length}.${hint}`);
}

const limitOf = (invocation: Invocation, usual: number): number => wholeNumberOf(invocation, 'limit') ?? usual;

function contextOf({ values: { context = '_' } }: Invocation): Context {
  const parts = context.split(/(?<![\p{L}\d_])_+(?![\p{L}\d_])/u);
  if (parts.length !== 2) throw new UserError('--context needs one _ where the word goes, as in "a _ free".');
  return { before: parts[0], after: parts[1] };
}

/** The first `textColumns` are set to the left, and the others, which are numbers, to the right. */
function table(rows: readonly (readonly string[])[], textColumns: number): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join('  '));
}

/** A weaker feature says nothing worth a line. */
const LEAST_EFFECT_SHOWN = 0.15;

function explainVerdict({ summary, reasons }: Explanation): string {
  const rows = reasons
    .filter(({ effect }) => Math.abs(effect) >= LEAST_EFFECT_SHOWN)
    .map(({ name, value, effect }) =>
      value === undefined ? [name, '', effect.toFixed(1)] : [`  ${name}`, value.toFixed(1), effect.toFixed(1)],
    );
  return [summary, ...(rows.length > 0 ? table([['reason', 'value', 'effect'], ...rows], 1) : [])].join('\n');
}

function explainRanking({ suggestions }: Ranking): string[] {
  const probability = (log: number): string => (log > -4 ? Math.exp(log).toFixed(4) : Math.exp(log).toExponential(1));
  const rows = [
    ['candidate', 'edits', 'P(x|w)', 'P(w|context)', 'score'],
    ...suggestions.map(({ text, edits, logChannel, logContext, score }) => [
      text,
      edits().join(' ') || '-',
      probability(logChannel),
      probability(logContext),
      score.toFixed(2),
    ]),
  ];
  return table(rows, 2);
}

function printLines(lines: readonly string[]): void {
  print(lines.map((line) => `${line}\n`).join(''));
}

function printFixes({ values }: Invocation, fixes: readonly { text: string; confidence: number }[]): void {
  if (values.format === 'json')
    print(json(fixes.map(({ text, confidence }) => ({ text, confidence: rounded(confidence) }))));
  else printLines(fixes.map(({ text }) => text));
}

export async function suggestCommand(invocation: Invocation): Promise<number> {
  const word = oneOperand(invocation, 'word');
  const service = await serviceHere(invocation);
  const context = contextOf(invocation);
  const profile = await service.profileFor(NO_DOCUMENT);
  const explains = invocation.switches.has('explain');
  if (explains && invocation.values.format === 'json')
    throw new UserError('--explain has its own output, and cannot be used with --format json.');
  const foreignFixes = await fixesOutsideEnglish(profile, word, context, tell);
  if (foreignFixes) {
    if (explains) throw new UserError('--explain works only for English words.');
    printFixes(invocation, foreignFixes.slice(0, limitOf(invocation, 10)));
    return 0;
  }
  const { speller } = profile;
  const project = await service.readProject({ path: resolve(UNNAMED_FILE), languageId: undefined });
  const ranking = suggest(speller, word, context, limitOf(invocation, 10), project);
  if (ranking.isKnown) tell(`“${word}” is a known word; these are its neighbours.`);
  else if (ranking.suggestions.length === 0) tell(`No word is near “${word}”.`);
  if (explains) printLines(explainRanking(ranking));
  else
    printFixes(
      invocation,
      ranking.suggestions.map(({ text, probability }) => ({ text, confidence: probability })),
    );
  // Beside the table and not in it, for the sake of programs that read the table.
  if (explains) process.stderr.write(`\n${explainVerdict(explainWord(speller, word, context, project))}\n`);
  return 0;
}

async function synonymsCommand(invocation: Invocation): Promise<number> {
  if (invocation.switches.has('sounds-like')) throw new UserError('Choose one of --synonyms and --sounds-like.');
  const word = oneOperand(invocation, 'word');
  const context = contextOf(invocation);
  const limit = limitOf(invocation, 20);
  const { synonymsOf } = await import('../checker/synonyms.ts');
  const service = await serviceHere(invocation);
  const speller = await englishSpeller(service);
  const synonyms = synonymsOf(speller, await service.host.assets.thesaurus(), word, context);
  if (synonyms.length === 0) tell(`No synonyms were found for “${word}”.`);
  printLines(synonyms.slice(0, limit));
  return synonyms.length === 0 ? 1 : 0;
}

async function englishSpeller(service: Service): Promise<Profile['speller']> {
  const { speller, languages } = await service.profileFor(NO_DOCUMENT);
  if (languages.tags.join() !== ENGLISH) tell('lookup finds only English words.');
  return speller;
}

export async function lookupCommand(invocation: Invocation): Promise<number> {
  if (invocation.switches.has('synonyms')) return synonymsCommand(invocation);
  if (invocation.values.context !== undefined) throw new UserError('lookup takes --context only with --synonyms.');
  const isBySound = invocation.switches.has('sounds-like');
  const query = oneOperand(invocation, isBySound ? 'word' : 'pattern');
  const service = await serviceHere(invocation);
  const speller = await englishSpeller(service);
  const limit = limitOf(invocation, isBySound ? 20 : Infinity);
  const words = isBySound ? wordsSoundingLike(speller, query) : wordsMatching(speller, query);
  if (words.length === 0) tell(`No word ${isBySound ? 'sounds like' : 'matches'} “${query}”.`);
  printLines(words.slice(0, limit));
  return words.length === 0 ? 1 : 0;
}
