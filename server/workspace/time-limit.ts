import { Script, createContext } from 'node:vm';

let sandbox: { readonly context: { run?: () => void }; readonly script: Script } | undefined;

/** Only a script's timeout can interrupt a regular expression on this thread. */
export function runWithTimeLimit(run: () => void, timeoutMs: number): boolean {
  sandbox ??= { context: createContext({}), script: new Script('run()') };
  sandbox.context.run = run;
  try {
    sandbox.script.runInContext(sandbox.context, { timeout: timeoutMs });
    return true;
  } catch {
    return false;
  } finally {
    sandbox.context.run = undefined;
  }
}
