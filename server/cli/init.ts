/** `spellsense init`: writes the least that makes `check` pass here, and overwrites nothing. */
import { chmodSync, existsSync, mkdirSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { plural } from '../../shared/plural.ts';
import { UserError } from '../checker/errors.ts';
import { keptFolderOf } from '../checker/protected-files.ts';
import { overwrite } from '../node/files/overwrite.ts';
import { repositoryOf } from '../node/git/repositories.ts';
import { outputOfGit } from '../node/git/run-git.ts';
import { BASELINE_FILE, SETTINGS_FILE, ancestors } from '../workspace/files/paths.ts';
import type { FileResult } from './file-check.ts';
import type { Invocation } from './options.ts';
import { json } from './reports/printers.ts';
import { print, printable } from './terminal.ts';
import { survey, writeBaselines } from './update-baseline.ts';

const HOOK = '#!/bin/sh\nexec npx --no spellsense check --staged\n';
const WORKFLOW = `name: Spelling
on: pull_request
permissions:
  contents: read
jobs:
  spelling:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24 }
      - run: npm ci
      - run: npx --no spellsense check --format github .
`;
const NEEDS_PACKAGE = 'It runs Spellsense from the project’s development dependencies.';
const EXECUTABLE = 0o755;

const say = (line: string): void => print(`${printable(line)}\n`);
const nearest = (name: string): string | undefined =>
  ancestors(process.cwd())
    .map((folder) => resolve(folder, name))
    .find((path) => existsSync(path));

const PATHS_SHOWN = 5;
const someOf = (paths: readonly string[]): string =>
  [...paths.slice(0, PATHS_SHOWN), ...(paths.length > PATHS_SHOWN ? ['…'] : [])].join(' ');

/** Says whether it did. */
function create(path: string, text: string, description: string): boolean {
  const name = relative('.', path);
  const isNew = !existsSync(path);
  if (isNew) {
    mkdirSync(dirname(path), { recursive: true });
    overwrite(path, Buffer.from(text));
  }
  say(isNew ? `Wrote ${name}: ${description}` : `Left ${name} as it is.`);
  return isNew;
}

/** The glob that leaves a file out, if its text is not the project's own. */
function exclusionFor({ name, findings, isGenerated }: FileResult): string | undefined {
  const folder = keptFolderOf(name);
  if (findings.length === 0 || (folder === undefined && !isGenerated)) return undefined;
  return `/${(folder === undefined ? name : `${folder}/`).replace(/[[\](){}*?]/g, '\\$&')}`;
}

/** Gives the results that are still to be checked. */
function excludeOthersFiles(results: readonly FileResult[]): readonly FileResult[] {
  const ignorePaths = [...new Set(results.flatMap((result) => exclusionFor(result) ?? []))];
  if (ignorePaths.length === 0) return results;
  const settings = nearest(SETTINGS_FILE);
  if (settings) {
    say(
      `Left ${relative('.', settings)} as it is. These look generated or copied, and could go in its ignorePaths: ${someOf(ignorePaths)}`,
    );
    return results;
  }
  create(
    resolve(SETTINGS_FILE),
    json({ ignorePaths }),
    `it leaves out what looks generated, copied or test data: ${someOf(ignorePaths)}`,
  );
  // A folder with settings of its own does not go by these.
  const isGoverned = ({ path }: FileResult): boolean =>
    ancestors(dirname(path as string)).find((folder) => existsSync(resolve(folder, SETTINGS_FILE))) === process.cwd();
  return results.filter((result) => !(exclusionFor(result) && isGoverned(result)));
}

async function isWanted({ switches }: Invocation, flag: string, question: string): Promise<boolean> {
  if (switches.size > 0 || !process.stdin.isTTY || !process.stdout.isTTY) return switches.has(flag);
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  try {
    return /^y/i.test(await terminal.question(`${question} [y/N] `));
  } finally {
    terminal.close();
  }
}

async function addGates(invocation: Invocation, repository: string): Promise<void> {
  if (await isWanted(invocation, 'hook', 'Check each commit with a git hook?')) {
    const path = resolve(
      repository,
      outputOfGit(repository, ['rev-parse', '--git-path', 'hooks/pre-commit']).toString().trim(),
    );
    if (create(path, HOOK, `it checks what is staged. ${NEEDS_PACKAGE}`)) chmodSync(path, EXECUTABLE);
  }
  if (await isWanted(invocation, 'workflow', 'Check each pull request with GitHub Actions?'))
    create(
      resolve(repository, '.github/workflows/spelling.yml'),
      WORKFLOW,
      `it checks each pull request. ${NEEDS_PACKAGE}`,
    );
}

export async function init(invocation: Invocation): Promise<number> {
  if (invocation.operands.length > 0) throw new UserError('init takes no operand. Run it in the project’s folder.');
  const repository = repositoryOf(process.cwd());
  if (!repository && invocation.switches.size > 0) throw new UserError('A hook or a workflow needs a git repository.');
  const { setup, results, hasFailed } = await survey({
    operands: [],
    values: {},
    switches: new Set(['update-baseline']),
  });
  const others = await setup.service.workspace.otherCheckersIn(process.cwd());
  for (const path of others.filter((other) => !other.includes('node_modules')))
    say(`Found ${relative('.', path)}, whose settings are obeyed.`);
  const count = (some: readonly FileResult[]): number => some.reduce((sum, { findings }) => sum + findings.length, 0);
  say(
    `Checked ${plural(results.filter(({ isChecked }) => isChecked).length, 'file')}, with ${plural(count(results), 'finding')}.`,
  );
  const left = excludeOthersFiles(results);
  const baseline = nearest(BASELINE_FILE);
  if (baseline)
    say(`Left ${relative('.', baseline)} as it is. To write it again, run: spellsense check --update-baseline`);
  else if (count(left) > 0) {
    const isUngoverned = ({ path }: FileResult): boolean =>
      !ancestors(dirname(path as string)).some((folder) => existsSync(resolve(folder, BASELINE_FILE)));
    for (const line of await writeBaselines(left.filter(isUngoverned)))
      say(`${line} Commit it, and only new ones fail.`);
    say('To mend the old ones, run: spellsense check --no-baseline --interactive');
  }
  if (repository) await addGates(invocation, repository);
  if (hasFailed) say('check will fail until what is named above is mended.');
  return hasFailed ? 2 : 0;
}
