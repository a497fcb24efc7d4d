/** `check --unused-words`. */
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { plural } from '../../shared/plural.ts';
import { Checker, complete, tooLong } from '../checker/checker.ts';
import { type Warn, reasonOf } from '../checker/errors.ts';
import { checkName } from '../checker/file-names.ts';
import { faultMessages } from '../checker/languages/dictionaries.ts';
import type { Entry } from '../checker/words/list-entries.ts';
import { type ListFiles, WordUse } from '../checker/words/word-use.ts';
import { repositoryOf } from '../node/git/repositories.ts';
import { readText } from '../node/host.ts';
import { ancestors, pathWithin } from '../workspace/files/paths.ts';
import { fails } from './check-flags.ts';
import { type CheckRun, prepareRun } from './check-run.ts';
import { openInput } from './input-file.ts';
import { type Input, isExclusion } from './inputs.ts';
import { namesOf } from './names.ts';
import type { Invocation } from './options.ts';
import { json } from './reports/printers.ts';
import { print, printable, progressOver, tell } from './terminal.ts';

/** A check that stopped early would hide the words further down. */
const UNLIMITED = { maxFindings: 1e9 };

/** The folders and files that the run covers. */
const namedPaths = ({ operands }: CheckRun): string[] => operands.map((operand) => resolve(operand));

/** Lists in installed packages, and those elsewhere on the machine, serve other projects too. */
async function listFilesOf(run: CheckRun): Promise<ListFiles> {
  const { workspace, host } = run.setup.service;
  const homes = repositoryOf(process.cwd()) ? [] : [process.cwd()];
  for (const path of namedPaths(run)) homes.push(repositoryOf(path) ?? (await workspace.rootOf(path)) ?? path);
  const personalPath = host.system.userWords;
  const isInProject = (path: string): boolean =>
    homes.some((home) => pathWithin(home, path)?.split('/').includes('node_modules') === false);
  const isOwn = (path: string): boolean => isAbsolute(path) && path !== personalPath && isInProject(path);
  return { personalPath, textOf: (path) => (isOwn(path) ? readText(path) : undefined) };
}

async function noteFile(input: Input, { setup }: CheckRun, use: WordUse, warn: Warn): Promise<void> {
  const file = await openInput(input, setup.service, warn);
  if (!file) return;
  const { text } = file.content;
  const { maxDocumentLength } = file.profile.settings;
  if (text.length > maxDocumentLength) return warn(`Not checked: ${tooLong(maxDocumentLength)}.`);
  const checker = await Checker.open(file.place, text);
  await use.note(text, file.profile, async (profile) => {
    const { problems, notices, dictionaryFaults } = await complete(checker.check(text, profile, file.project));
    [...notices, ...faultMessages(dictionaryFaults)].forEach(warn);
    return problems;
  });
}

function coversAll(run: CheckRun, unused: readonly Entry[]): boolean {
  const named = namedPaths(run);
  const isBelowNamed = ({ path }: Entry): boolean => ancestors(dirname(path)).some((folder) => named.includes(folder));
  return !run.operands.some(isExclusion) && unused.every(isBelowNamed);
}

function printUnused(unused: readonly Entry[], format: string | undefined): void {
  const rows = unused
    .toSorted((a, b) => a.path.localeCompare(b.path, 'en') || a.line - b.line)
    .map(({ path, line, text }) => ({ file: relative('.', path).split(sep).join('/'), line, word: text }));
  const lines = rows.map(({ file, line, word }) => `${printable(`${file}:${line}: ${word}`)}\n`);
  print(format === 'json' ? json(rows) : lines.join(''));
}

export async function listUnusedWords(invocation: Invocation): Promise<number> {
  const run = await prepareRun(invocation, 'report', UNLIMITED);
  const use = new WordUse(await listFilesOf(run));
  const messages = [...run.notices];
  const failures = [...run.failures];
  const progress = progressOver(run.inputs.length);
  for (const input of run.inputs) {
    try {
      await noteFile(input, run, use, (message) => messages.push(`${input.name}: ${message}`));
    } catch (error) {
      failures.push(`Cannot check ${input.name}: ${reasonOf(error)}.`);
    }
    progress.advance();
  }
  if (invocation.switches.has('file-names')) {
    for await (const { path, isFolder, profile } of namesOf(run.inputs, run.job))
      await use.note('', profile, (other) => checkName(basename(path), isFolder, other));
  }
  progress.clear();

  const { unused } = use;
  printUnused(unused, invocation.values.format);
  if (unused.length > 0 && !coversAll(run, unused))
    messages.push('Only some of the project was read, and the rest may still need these words.');
  for (const message of new Set([...run.setup.warnings, ...messages, ...failures])) tell(message);
  if (process.stderr.isTTY) tell(`${plural(unused.length, 'unused word')}.`);
  if (failures.length > 0) return 2;
  return unused.length > 0 && fails(invocation, 'information') ? 1 : 0;
}
