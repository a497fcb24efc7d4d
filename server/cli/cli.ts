import { version } from '../../package.json';
import { UserError, reasonOf } from '../checker/errors.ts';
import { COMMANDS, type CommandName, type Invocation, helpText, parseInvocation } from './options.ts';
import { print, tell } from './terminal.ts';

const RUNNERS: Record<Exclude<CommandName, 'lsp'>, (invocation: Invocation) => Promise<number>> = {
  check: async (invocation) => (await import('./check.ts')).check(invocation),
  init: async (invocation) => (await import('./init.ts')).init(invocation),
  suggest: async (invocation) => (await import('./word-commands.ts')).suggestCommand(invocation),
  lookup: async (invocation) => (await import('./word-commands.ts')).lookupCommand(invocation),
  languages: async (invocation) => (await import('./languages.ts')).listLanguages(invocation),
  train: async (invocation) => (await import('./train.ts')).train(invocation),
};

const hasRunner = (command: string): command is keyof typeof RUNNERS => Object.hasOwn(RUNNERS, command);

async function dispatch(args: readonly string[]): Promise<number> {
  const [command, ...rest] = args;
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (flags.includes('--help') || flags.includes('-h') || command === 'help') {
    print(helpText());
    return 0;
  }
  if (command === '--version') {
    print(`${version}\n`);
    return 0;
  }
  if (hasRunner(command)) return RUNNERS[command](parseInvocation(command, rest));
  const mistake = command === undefined ? 'No command was given' : `There is no command "${command}"`;
  throw new UserError(`${mistake}. The commands are ${Object.keys(COMMANDS).join(', ')}; see spellsense --help.`);
}

/** Gives the exit code. */
export async function run(args: readonly string[]): Promise<number> {
  // A reader such as `head` may stop listening, which is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    tell(`Cannot write the output: ${reasonOf(error)}.`);
    process.exit(2);
  });
  try {
    return await dispatch(args);
  } catch (error) {
    tell(reasonOf(error));
    return 2;
  }
}
