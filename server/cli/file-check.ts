/** Checks one input, on whichever thread. The result is plain data. */
import { readFileSync } from 'node:fs';
import type { Code, Severity } from '../../shared/settings.ts';
import { checkOnce } from '../checker/checker.ts';
import type { Problem } from '../checker/problem.ts';
import { applyEdits } from '../checker/ranges.ts';
import { UserError } from '../checker/errors.ts';
import { reasonOf } from '../workspace/errors.ts';
import { writeAtomically } from '../workspace/files/atomic-write.ts';
import { documentFrom, readDocument } from '../workspace/files/documents.ts';
import { encode } from '../workspace/files/encoding.ts';
import { pathWithin } from '../workspace/files/paths.ts';
import { modelOf } from '../workspace/model-file.ts';
import { SourceText } from '../workspace/source-text.ts';
import { Workspace } from '../workspace/workspace.ts';
import type { Input } from './inputs.ts';
import { lineHasher } from './line-hashes.ts';

export type Mode = 'report' | 'words' | 'diff' | 'fix';

export interface Job {
  readonly mode: Mode;
  readonly model: Uint8Array;
  readonly overruling: unknown;
  readonly hasOperands: boolean;
  readonly needsLineHashes: boolean;
  /** Set when nothing may be fixed, whatever the mode. */
  readonly isHeld?: boolean;
}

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
  readonly lineHash?: string;
}

export interface FileResult {
  readonly name: string;
  /** Undefined for standard input that was given no name. */
  readonly path: string | undefined;
  isChecked: boolean;
  findings: FileFinding[];
  /** Notices and warnings, ready to print. */
  readonly messages: string[];
  failure?: string;
  fixCount: number;
  /** A patch, or the fixed text of standard input. */
  output?: string | Uint8Array;
}

export const UNNAMED_INPUT = '<stdin>';
const EXCERPT_REACH = 60;

/** A job's workspace, and the warnings from it that nobody has taken yet. */
export interface Setup {
  readonly workspace: Workspace;
  readonly warnings: string[];
}

export function setupOf({ model, overruling, hasOperands }: Job): Setup {
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const workspace = new Workspace({ model: modelOf(model), roots: [], isTrusted: true, overruling, hasOperands, warn });
  return { workspace, warnings };
}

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

function describe(problem: Problem, source: SourceText, needsFixes: boolean): FileFinding {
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
    acceptance: problem.acceptance,
    suggestions: fixes.map((fix) => fix.text),
    confidence: fixes[0]?.confidence ?? 0,
    excerpt: excerptOf(problem, source, start.line),
  };
}

export class FileChecker {
  constructor(
    private readonly job: Job,
    private readonly setup = setupOf(job),
  ) {}

  /** `piped` is the content, where it came from standard input. */
  async check(input: Input, piped?: Buffer): Promise<FileResult> {
    const result: FileResult = {
      name: input.name,
      path: piped && input.name === UNNAMED_INPUT ? undefined : input.path,
      isChecked: false,
      findings: [],
      messages: [],
      fixCount: 0,
    };
    // Fixing is a filter: whatever happens, what came in goes out.
    if (piped && this.job.mode === 'fix') result.output = piped;
    try {
      await this.fill(result, input, piped);
    } catch (error) {
      result.failure = `Cannot ${result.isChecked ? 'fix' : 'check'} ${input.name}: ${reasonOf(error)}.`;
    }
    result.messages.unshift(...this.setup.warnings.splice(0));
    return result;
  }

  private async fill(result: FileResult, { path, name, isNamed }: Input, piped: Buffer | undefined): Promise<void> {
    const { mode } = this.job;
    const place = { path, languageId: undefined };
    const profile = await this.setup.workspace.profileFor(place);
    const tell = (message: string): void => void result.messages.push(`${name}: ${message}`);
    if (!profile.covers(path)) {
      if (isNamed) tell('Not checked: the settings leave it out.');
      return;
    }
    const file: ReturnType<typeof readDocument> = piped
      ? documentFrom(piped, path)
      : readDocument(path, profile.settings.maxDocumentLength);
    if (file.skipped !== undefined) {
      if (isNamed || file.isPastLimit) tell(`Not checked: ${file.skipped}.`);
      return;
    }

    const { text } = file.content;
    const { problems, notices, whyNotFixed } = await checkOnce(place, text, profile);
    const record = (found: readonly Problem[], source: string): void => {
      const lines = new SourceText(source);
      result.findings = found.map((problem) => describe(problem, lines, mode !== 'words'));
      if (!this.job.needsLineHashes || found.length === 0) return;
      const hashOf = lineHasher(file.content.hasBom ? `\uFEFF${source}` : source);
      result.findings = result.findings.map((finding) => ({ ...finding, lineHash: hashOf(finding.line) }));
    };
    notices.forEach(tell);
    record(problems, text);
    result.isChecked = true;
    if ((mode !== 'fix' && mode !== 'diff') || this.job.isHeld) return;
    if (whyNotFixed !== undefined && problems.length > 0) tell(`Not fixed: ${whyNotFixed}.`);
    const edits = problems.flatMap((problem) => problem.automaticEdit() ?? []);
    if (edits.length === 0) return;
    const fixed = applyEdits(text, edits);
    if (mode === 'diff') {
      const { patchOf, whyNoPatch } = await import('./patch.ts');
      const reason = whyNoPatch(path, file.content);
      if (reason !== undefined) return tell(`Left out of the patch: ${reason}.`);
      result.output = patchOf((result.path && pathWithin(process.cwd(), path)) ?? name, file.content, fixed);
    } else {
      const bytes = encode({ ...file.content, text: fixed });
      if (piped) result.output = bytes;
      else if (readFileSync(path).equals(file.bytes)) writeAtomically(path, bytes);
      else throw new UserError('it changed while it was being checked');
      record((await checkOnce(place, fixed, profile)).problems, fixed);
    }
    result.fixCount = edits.length;
  }
}
