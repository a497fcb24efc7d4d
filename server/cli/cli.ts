import { version } from '../../package.json';
import { UserError } from '../checker/errors.ts';
import { reasonOf } from '../workspace/errors.ts';
import { COMMANDS, type CommandName, type Invocation, helpText, parseInvocation } from './options.ts';
import { tell } from './terminal.ts';

const RUNNERS: Record<Exclude<CommandName, 'lsp'>, (invocation: Invocation) => Promise<number>> = {
  check: async (invocation) => (await import('./check.ts')).check(invocation),
  suggest: async (invocation) => (await import('./word-commands.ts')).suggestCommand(invocation),
  lookup: async (invocation) => (await import('./word-commands.ts')).lookupCommand(invocation),
  train: async (invocation) => (await import('./train.ts')).train(invocation),
};

/** Gives the exit code. */
export async function run(args: readonly string[]): Promise<number> {
  // A reader such as `head` may stop listening, which is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    tell(`Cannot write the output: ${reasonOf(error)}.`);
    process.exit(2);
  });
  const [command, ...rest] = args;
  const flags = args.slice(0, args.includes('--') ? args.indexOf('--') : undefined);
  try {
    if (flags.includes('--help') || flags.includes('-h') || command === 'help') process.stdout.write(helpText());
    else if (command === '--version') process.stdout.write(`${version}\n`);
    else if (Object.hasOwn(RUNNERS, command))
      return await RUNNERS[command as keyof typeof RUNNERS](parseInvocation(command as CommandName, rest));
    else
      throw new UserError(
        `${command === undefined ? 'No command was given' : `There is no command "${command}"`}. The commands are ${Object.keys(COMMANDS).join(', ')}; see spellsense --help.`,
      );
    return 0;
  } catch (error) {
    tell(reasonOf(error));
    return 2;
  }
}
