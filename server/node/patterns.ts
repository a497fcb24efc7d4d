import { Script, createContext } from 'node:vm';
import { type MatchPattern, rangesMatching } from '../checker/patterns.ts';
import type { Range } from '../engine/text/span.ts';

let sandbox: { readonly context: { run?: () => Range[] }; readonly script: Script } | undefined;

/** Only a script's timeout can interrupt a regular expression on this thread. */
export const matchPattern: MatchPattern = async (pattern, text, timeoutMs) => {
  sandbox ??= { context: createContext({}), script: new Script('run()') };
  sandbox.context.run = () => rangesMatching(pattern, text);
  try {
    return sandbox.script.runInContext(sandbox.context, { timeout: timeoutMs }) as Range[];
  } catch {
    return undefined;
  } finally {
    sandbox.context.run = undefined;
  }
};
