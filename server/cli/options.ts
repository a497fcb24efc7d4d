/** Every command and flag, stated once. The help text comes from here, and a test holds the docs to it. */
import { parseArgs } from 'node:util';
import { LANGUAGE, SETTINGS } from '../../shared/settings.ts';
import { UserError } from '../checker/errors.ts';

interface Flag {
  /** What follows the flag: a placeholder, or the values allowed. A flag without one is a switch. */
  readonly value?: string | readonly string[];
  readonly help: string;
}

export const OUTPUT_FORMATS = ['text', 'json', 'sarif', 'github', 'gitlab', 'junit'] as const;
/** From the most severe. */
export const THRESHOLDS = ['error', 'warning', 'information', 'hint', 'never'] as const;

const language: Flag = { value: 'LANGUAGE,...', help: 'The languages or the English dialect, such as en-GB,de.' };
const channel: Flag = { value: SETTINGS.channel.enum, help: 'Rank for typing slips, or for scanned text.' };
const keyboard: Flag = { value: SETTINGS.keyboard.enum, help: 'The layout that the text was typed on.' };
const limit: Flag = { value: 'N', help: 'How many words to print.' };

export const COMMANDS = {
  check: {
    usage: 'check [FILE|FOLDER|GLOB|-]...',
    help: 'Check files. "-" is standard input.',
    flags: {
      format: { value: OUTPUT_FORMATS, help: 'How to print the findings.' },
      fix: { help: 'Make the certain fixes, and report what is left.' },
      'unsafe-fixes': { help: 'With --fix or --diff: the likely fixes in prose and comments too.' },
      diff: { help: 'Print the certain fixes as a patch, and change nothing.' },
      interactive: { help: 'Go through the findings one by one, with a key for each.' },
      words: { help: 'List the unknown words by count, as a word list.' },
      'unused-words': { help: "List the entries of the project's word lists that change nothing." },
      'update-baseline': { help: "Record today's findings in .spellsense-baseline, which later checks leave out." },
      'no-baseline': { help: 'Show the findings that the baseline records too.' },
      'min-confidence': {
        value: 'CHANCE',
        help: 'Only the findings whose first fix is at least this sure, from 0 to 1.',
      },
      config: { value: 'FILE', help: 'Settings to use in place of spellsense.json.' },
      exclude: { value: 'GLOB', help: 'Leave out what this matches. It may be given several times.' },
      'files-from': { value: 'FILE', help: 'Check the files that this lists, one a line. "-" is standard input.' },
      quiet: { help: 'Print only findings and failures.' },
      since: { value: 'REF', help: 'Only the lines changed since this git reference.' },
      staged: { help: 'Only the lines that are about to be committed.' },
      'file-names': { help: 'Also check the names of files and folders.' },
      cache: { help: 'Keep the results, and check again only what may have changed.' },
      'cache-location': { value: 'PATH', help: 'The same, with the cache in this file or folder.' },
      threads: { value: 'N', help: 'How many threads check files.' },
      'fail-on': { value: THRESHOLDS, help: 'The least severity that makes the exit code 1.' },
      'stdin-name': { value: 'NAME', help: 'The file name that gives standard input its format and settings.' },
      'real-words': { value: SETTINGS.realWords.enum, help: 'How readily to flag what only the sentence shows.' },
      language,
      channel,
      keyboard,
    },
  },
  init: {
    usage: 'init',
    help: 'Write the least that makes check pass in this project. Nothing is overwritten.',
    flags: {
      hook: { help: "Also write git's pre-commit hook." },
      workflow: { help: 'Also write a workflow for GitHub Actions.' },
    },
  },
  suggest: {
    usage: 'suggest WORD',
    help: 'Rank the fixes for a word.',
    flags: {
      context: { value: '"a _ free"', help: 'The sentence, with _ for the word.' },
      format: { value: ['text', 'json'], help: 'How to print the fixes.' },
      explain: { help: "Show each candidate's edits and score, and why the word is or is not flagged." },
      limit,
      language,
      channel,
      keyboard,
    },
  },
  lookup: {
    usage: 'lookup PATTERN',
    help: 'Find words by a pattern in which * is any letters.',
    flags: {
      'sounds-like': { help: 'Find words that sound like this one instead.' },
      synonyms: { help: 'Find words that mean the same as this one instead.' },
      context: { value: '"a _ house"', help: 'With --synonyms: the sentence, with _ for the word.' },
      limit,
      language,
    },
  },
  languages: {
    usage: 'languages',
    help: 'List the dictionaries that were found, and where.',
    flags: {},
  },
  train: {
    usage: 'train FOLDER...',
    help: 'Build a project model from your own text.',
    flags: { out: { value: 'FILE', help: 'Where to write it; .spellsense-model.json by default.' } },
  },
  lsp: {
    usage: 'lsp',
    help: 'Run the language server.',
    flags: { stdio: { help: 'Speak over standard input and output.' } },
  },
} satisfies Record<string, { usage: string; help: string; flags: Record<string, Flag> }>;

export type CommandName = keyof typeof COMMANDS;

export interface Invocation {
  readonly operands: readonly string[];
  readonly values: Readonly<Partial<Record<string, string>>>;
  readonly switches: ReadonlySet<string>;
}

/** Undefined for a switch. Throws if the flag does not allow what was given. */
function valueOf({ value: expected }: Flag, rawName: string, given: string | undefined): string | undefined {
  if (!expected) {
    if (given !== undefined) throw new UserError(`${rawName} takes no value.`);
    return undefined;
  }
  if (typeof expected === 'string') {
    if (given === undefined) throw new UserError(`${rawName} needs a value.`);
    return given;
  }
  const choice = expected.find((allowed) => allowed.toLowerCase() === given?.toLowerCase());
  if (choice !== undefined) return choice;
  const instead = given ? `, not "${given}"` : '';
  throw new UserError(`${rawName} needs one of ${expected.join(', ')}${instead}.`);
}

export function parseInvocation(command: CommandName, args: readonly string[]): Invocation {
  const flags: Record<string, Flag> = COMMANDS[command].flags;
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' } as const]),
  );
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options,
    allowPositionals: true,
    strict: false,
    tokens: true,
  });
  const values: Record<string, string> = {};
  const switches = new Set<string>();
  const operands = [...positionals];
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(flags, token.name))
      throw new UserError(`${command} has no option ${token.rawName}. See spellsense --help.`);
    const value = valueOf(flags[token.name], token.rawName, token.value);
    if (value === undefined) switches.add(token.name);
    else if (token.name === 'exclude') operands.push(`!${value}`);
    else values[token.name] = value;
  }
  return { operands, values, switches };
}

function languagesIn(list: string): string[] {
  const names = list.split(',').map((name) => name.trim());
  const wrong = names.find((name) => !new RegExp(LANGUAGE.pattern).test(name));
  if (wrong !== undefined) throw new UserError(`--language needs ${LANGUAGE.patternErrorMessage}, not "${wrong}".`);
  return names;
}

export function wholeNumberOf({ values }: Invocation, flag: string): number | undefined {
  const given = values[flag];
  if (given === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(given)) throw new UserError(`--${flag} needs a whole number from 1, not "${given}".`);
  return Number(given);
}

export function chanceOf({ values }: Invocation, flag: string): number | undefined {
  const given = values[flag];
  if (given === undefined) return undefined;
  if (!/^(?:0?\.\d+|0|1(?:\.0+)?)$/.test(given))
    throw new UserError(`--${flag} needs a number from 0 to 1, not "${given}".`);
  return Number(given);
}

/** The settings that flags overrule. */
export function settingsIn({ values, switches }: Invocation): Record<string, unknown> {
  return {
    language: values.language === undefined ? undefined : languagesIn(values.language),
    channel: values.channel,
    keyboard: values.keyboard,
    realWords: values['real-words'],
    baseline: switches.has('no-baseline') ? false : undefined,
  };
}

function flagHelp([name, { value = [], help }]: [string, Flag]): string {
  const usage = `--${name} ${[value].flat().join('|')}`;
  return `    ${usage.padEnd(49)} ${help}`;
}

export function helpText(): string {
  const commands = Object.values(COMMANDS).map(({ usage, help, flags }) =>
    [`spellsense ${usage}`, `  ${help}`, ...Object.entries<Flag>(flags).map(flagHelp)].join('\n'),
  );
  const sections = [
    ...commands,
    'spellsense --help | --version',
    'Exit code: 0 when clean, 1 with findings, 2 on a failure.',
  ];
  return `${sections.join('\n\n')}\n`;
}
