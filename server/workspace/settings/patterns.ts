/** Users' regular expressions: reading them, and running them under a time limit. */
import { Script, createContext } from 'node:vm';
import type { Range } from '../../engine/text/span.ts';
import { type Warn, reasonOf } from '../errors.ts';

/** `/pattern/flags`, or a bare pattern with cspell's flags for one. */
export function parsePattern(text: string, source: string, warn: Warn): RegExp | undefined {
  const [, body = text, flags = 'im'] = /^\s*\/([^]*)\/([a-z]*)\s*$/.exec(text) ?? [];
  // The x flag allows white space and comments.
  const compact = flags.includes('x') ? body.replace(/(\\[^]|\[(?:\\[^]|[^\]\\])*\])|\s+|#.*/g, '$1') : body;
  try {
    return new RegExp(compact, [...new Set(`g${flags.replace(/[xy]/g, '')}`)].join(''));
  } catch (error) {
    warn(`${source}: the pattern ${text.slice(0, 80)} is skipped. ${reasonOf(error)}`);
    return undefined;
  }
}

/** A sane pattern needs a few milliseconds for a megabyte. All of a document's patterns share this. */
const TIME_LIMIT_MS = 500;

let sandbox: { readonly context: { run?: () => void }; readonly script: Script } | undefined;

/** Only a script's timeout can interrupt a regular expression on this thread. */
function finishesInTime(run: () => void, timeout: number): boolean {
  sandbox ??= { context: createContext({}), script: new Script('run()') };
  sandbox.context.run = run;
  try {
    sandbox.script.runInContext(sandbox.context, { timeout });
    return true;
  } catch {
    return false;
  } finally {
    sandbox.context.run = undefined;
  }
}

/** Finds what patterns match in the versions of one document. A pattern that runs out of time is not tried on it again. */
export class PatternRunner {
  private readonly tooSlow = new Set<string>();

  matches(patterns: readonly RegExp[], text: string, notices: string[]): Range[] {
    const ranges: Range[] = [];
    let timeLeft = TIME_LIMIT_MS;
    for (const pattern of patterns) {
      const found: Range[] = [];
      const name = String(pattern);
      const started = performance.now();
      const collect = (): void => {
        for (const match of text.matchAll(pattern))
          if (match[0]) found.push({ start: match.index, end: match.index + match[0].length });
      };
      const mayRun = !this.tooSlow.has(name) && timeLeft > 0;
      // Half is kept back, so that the patterns after a slow one still run.
      if (mayRun && finishesInTime(collect, Math.ceil(timeLeft / 2))) for (const range of found) ranges.push(range);
      else {
        if (mayRun) this.tooSlow.add(name);
        notices.push(`The pattern ${name.slice(0, 80)} takes too long and was skipped; simplify it (ignorePatterns).`);
      }
      timeLeft -= performance.now() - started;
    }
    return ranges;
  }
}
