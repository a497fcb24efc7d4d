import { nodeHost } from '../node/host.ts';
import { Service } from '../service/service.ts';
import { type Invocation, settingsIn } from './options.ts';
import { tell } from './terminal.ts';

/** The current folder as the one that is worked in, under a command's flags. */
export async function serviceHere(invocation: Invocation): Promise<Service> {
  const told = new Set<string>();
  const warn = (message: string): void => {
    if (!told.has(message)) tell(message);
    told.add(message);
  };
  return Service.start(await nodeHost(), {
    workedIn: [],
    hasThreadToItself: true,
    roots: [process.cwd()],
    isTrusted: true,
    overruling: settingsIn(invocation),
    hasOperands: true,
    warn,
  });
}
