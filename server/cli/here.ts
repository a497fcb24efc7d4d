import { loadModel } from '../workspace/load-model.ts';
import { Workspace } from '../workspace/workspace.ts';
import { type Invocation, settingsIn } from './options.ts';
import { tell } from './terminal.ts';

/** The current folder as a workspace, under a command's flags. */
export async function workspaceHere(invocation: Invocation): Promise<Workspace> {
  const told = new Set<string>();
  const warn = (message: string): void => {
    if (!told.has(message)) tell(message);
    told.add(message);
  };
  return new Workspace({
    model: await loadModel(),
    roots: [process.cwd()],
    isTrusted: true,
    overruling: settingsIn(invocation),
    hasOperands: true,
    warn,
  });
}

export const NO_DOCUMENT = { path: undefined, languageId: undefined };
