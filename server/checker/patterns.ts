/** Users' regular expressions: reading them, and running them under a time limit. */
import type { Range } from '../engine/text/span.ts';
import type { Warn } from './errors.ts';

/** Gives what a pattern matches, or undefined if that takes too long. Only a host can interrupt a regular expression. */
export type MatchPattern = (pattern: RegExp, text: string, timeoutMs: number) => Promise<Range[] | undefined>;

/** `/a+b/gi` */
const LITERAL = /^\s*\/([^]*)\/([a-z]*)\s*$/;
/** `\#` */
const ESCAPE = /\\[^]/.source;
/** `[ #\]]` */
const CHARACTER_CLASS = String.raw`\[(?:${ESCAPE}|[^\]\\])*\]`;
/** What the x flag allows: white space and comments. The group holds what only looks like them. */
const FREE_SPACING = new RegExp(String.raw`(${ESCAPE}|${CHARACTER_CLASS})|\s+|#.*`, 'g');

/** `/pattern/flags`, or a bare pattern with cspell's flags for one. */
export function parsePattern(text: string, source: string, warn: Warn): RegExp | undefined {
  const [, body = text, flags = 'im'] = LITERAL.exec(text) ?? [];
  const compact = flags.includes('x') ? body.replace(FREE_SPACING, '$1') : body;
  const usableFlags = new Set(`g${flags.replace(/[xy]/g, '')}`);
  try {
    return new RegExp(compact, [...usableFlags].join(''));
  } catch (error) {
    warn(`${source}: the pattern ${text.slice(0, 80)} is skipped. ${(error as SyntaxError).message}`);
    return undefined;
  }
}

/** A sane pattern needs a few milliseconds for a megabyte. All of a document's patterns share this. */
const TIME_LIMIT_MS = 500;

export function rangesMatching(pattern: RegExp, text: string): Range[] {
  const ranges: Range[] = [];
  for (const match of text.matchAll(pattern)) {
    if (match[0]) ranges.push({ start: match.index, end: match.index + match[0].length });
  }
  return ranges;
}

/** Each pattern's ranges, or undefined if it ran out of time. */
export type Matches = readonly (Range[] | undefined)[];

/** Finds what patterns match in the versions of one document. One that runs out of time is not tried on it again. */
export class PatternRunner {
  private readonly tooSlow = new Set<string>();

  async matches(match: MatchPattern, patterns: readonly RegExp[], text: string, notices: string[]): Promise<Matches> {
    const matches: (Range[] | undefined)[] = [];
    let timeLeft = TIME_LIMIT_MS;
    for (const pattern of patterns) {
      const name = String(pattern);
      const started = performance.now();
      const mayRun = !this.tooSlow.has(name) && timeLeft > 0;
      // Half is kept back, so that the patterns after a slow one still run.
      const found = mayRun ? await match(pattern, text, Math.ceil(timeLeft / 2)) : undefined;
      timeLeft -= performance.now() - started;
      matches.push(found);
      if (found) continue;
      if (mayRun) this.tooSlow.add(name);
      notices.push(`The pattern ${name.slice(0, 80)} takes too long and was skipped; simplify it (ignorePatterns).`);
    }
    return matches;
  }
}
