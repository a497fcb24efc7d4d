/** What the flags of `check` mean together. */
import { fstatSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeStored } from '../node/files/encoding.ts';
import { SEVERITIES, type Severity } from '../../shared/settings.ts';
import { UserError, reasonOf } from '../checker/errors.ts';
import type { Comparison } from '../node/git/changes.ts';
import { withFolder } from './inputs.ts';
import type { Invocation } from './options.ts';

export const STDIN = '-';

const ACTIONS = ['fix', 'diff', 'words', 'interactive', 'unused-words', 'update-baseline'] as const;
type Action = (typeof ACTIONS)[number] | 'report';

const CLASHES = [
  ['unused-words', 'since'],
  ['unused-words', 'staged'],
  ['interactive', 'file-names'],
  ['unused-words', 'min-confidence'],
  // It must see every finding of a file.
  ...['since', 'staged', 'file-names', 'min-confidence', 'no-baseline'].map((flag) => ['update-baseline', flag]),
  ...['cache', 'cache-location'].flatMap((flag) => [
    ['interactive', flag],
    ['unused-words', flag],
    ['update-baseline', flag],
  ]),
];
const NEED_FILES = ['since', 'staged', 'interactive', 'unused-words', 'file-names', 'update-baseline'];
/** For the actions that have their own output. */
const OTHER_FORMATS: Partial<Record<Action, readonly string[]>> = {
  diff: [],
  words: [],
  interactive: [],
  'update-baseline': [],
  'unused-words': ['json'],
};

const has = ({ switches, values }: Invocation, flag: string): boolean => switches.has(flag) || flag in values;

export const usesCache = (invocation: Invocation): boolean =>
  has(invocation, 'cache') || has(invocation, 'cache-location');

/** Throws if the flags do not go together. */
export function actionOf(invocation: Invocation): Action {
  const isGiven = (flag: string): boolean => has(invocation, flag);
  const actions = ACTIONS.filter(isGiven);
  const clash = actions.length > 1 ? actions : CLASHES.find((flags) => flags.every(isGiven));
  if (clash) throw new UserError(`--${clash[0]} and --${clash[1]} cannot be used together.`);
  if (invocation.values['cache-location'] === '') throw new UserError('--cache-location needs a path.');
  const [action = 'report'] = actions;
  if (isGiven('unsafe-fixes') && action !== 'fix' && action !== 'diff')
    throw new UserError('--unsafe-fixes needs --fix or --diff.');
  const { format = 'text' } = invocation.values;
  const allowed = OTHER_FORMATS[action];
  if (allowed && format !== 'text' && !allowed.includes(format)) {
    const refused = allowed.length > 0 ? `--format ${format}` : '--format';
    throw new UserError(`--${action} has its own output, and cannot be used with ${refused}.`);
  }
  return action;
}

/** One a line, or with NULs between them, as `git ls-files -z` gives them. */
function filesListedIn(list: string): string[] {
  try {
    const { text } = decodeStored(readFileSync(list === STDIN ? 0 : list));
    const names = text.split(text.includes('\0') ? '\0' : /\r\n?|\n/).filter(Boolean);
    return names.map((name) => (name === STDIN || name.startsWith('!') ? `./${name}` : name));
  } catch (error) {
    throw new UserError(`Cannot read ${list}: ${reasonOf(error)}.`);
  }
}

export function settingsFileOf({ values: { config } }: Invocation): string | undefined {
  if (config === undefined) return undefined;
  if (!statSync(config, { throwIfNoEntry: false })?.isFile())
    throw new UserError(`--config names ${config}, which is no file.`);
  return resolve(config);
}

/** With no operands, piped input is checked, or else the current folder. */
export function operandsOf(invocation: Invocation): readonly string[] {
  const { operands } = invocation;
  const needsFiles = NEED_FILES.find((flag) => has(invocation, flag));
  if (needsFiles && operands.includes(STDIN)) throw new UserError(`--${needsFiles} is for files, not standard input.`);
  const list = invocation.values['files-from'];
  if (list === STDIN && operands.includes(STDIN))
    throw new UserError('Standard input cannot be both the list and a text.');
  if (list !== undefined) return [...operands, ...filesListedIn(list)];
  if (operands.length > 0) return withFolder(operands);
  return needsFiles || usesCache(invocation) || fstatSync(0).isCharacterDevice() ? ['.'] : [STDIN];
}

export function comparisonOf({ values: { since }, switches }: Invocation): Comparison | undefined {
  const isStaged = switches.has('staged');
  return since !== undefined || isStaged ? { reference: since, isStaged } : undefined;
}

/** Whether a finding of this severity makes the exit code 1. */
export function fails({ values }: Invocation, severity: Severity): boolean {
  const { 'fail-on': least = 'hint' } = values;
  return least !== 'never' && SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(least as Severity);
}
