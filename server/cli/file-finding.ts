/** A problem as plain data, with its place in lines and columns. */
import type { Code, Severity } from '../../shared/settings.ts';
import type { Problem } from '../checker/problem.ts';
import type { SourceText } from '../workspace/source-text.ts';

export interface FileFinding {
  /** Lines and columns count from 1, in UTF-16 units. */
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly word: string;
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  readonly acceptance: string | undefined;
  readonly suggestions: readonly string[];
  readonly confidence: number;
  /** Its line, cut to a screen's width: before it, itself, and after it. */
  readonly excerpt: readonly [string, string, string];
  /** Why the settings forbid it. */
  readonly reason?: string;
  readonly isAutomatic?: boolean;
  readonly lineHash?: string;
  /** Set for a finding in the name of a file or a folder, rather than in its text. */
  readonly isInName?: boolean;
}

const EXCERPT_REACH = 60;

function excerptOf(problem: Problem, source: SourceText, lineNumber: number): FileFinding['excerpt'] {
  const { text } = source;
  const line = source.lineRange(lineNumber);
  const from = Math.max(line.start, problem.start - EXCERPT_REACH);
  const markEnd = Math.min(problem.end, line.end);
  const to = Math.min(line.end, problem.end + EXCERPT_REACH);
  return [
    (from > line.start ? '…' : '') + text.slice(from, problem.start),
    text.slice(problem.start, markEnd),
    text.slice(markEnd, to) + (to < line.end ? '…' : ''),
  ];
}

export function describe(problem: Problem, source: SourceText, needsFixes: boolean): FileFinding {
  const { start, end } = source.rangeOf(problem);
  const fixes = needsFixes ? problem.fixes() : [];
  return {
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
    word: problem.word,
    code: problem.code,
    severity: problem.severity,
    message: problem.message,
    reason: problem.reason,
    acceptance: problem.acceptance,
    suggestions: fixes.map((fix) => fix.text),
    confidence: fixes[0]?.confidence ?? 0,
    excerpt: excerptOf(problem, source, start.line),
  };
}
