/** Checks one input, on whichever thread. The result is plain data. */
import { statSync } from 'node:fs';
import { Checker, checkOnce, complete } from '../checker/checker.ts';
import { isCommitMessage } from '../checker/document-kind.ts';
import type { SearchHelper } from '../checker/helping.ts';
import type { DictionaryFault } from '../checker/languages/dictionaries.ts';
import type { Problem } from '../checker/problem.ts';
import { applyEdits } from '../checker/ranges.ts';
import { emptyLog, questionsIn } from '../checker/terms/document-terms.ts';
import { reasonOf } from '../workspace/errors.ts';
import { encode, whyNotRewritten } from '../workspace/files/encoding.ts';
import { pathWithin } from '../workspace/files/paths.ts';
import type { Observation } from '../workspace/files/tracked-files.ts';
import { type SharedFiles, modelOf } from '../workspace/load-model.ts';
import { SourceText } from '../workspace/source-text.ts';
import { Workspace } from '../workspace/workspace.ts';
import { type Receipt, receiptFor } from './cache/receipt.ts';
import { type FileFinding, describe } from './file-finding.ts';
import { PARTLY_STAGED, inScope, openInput } from './input-file.ts';
import type { Input } from './inputs.ts';
import { lineHasher } from './reports/line-hashes.ts';

export type Mode = 'report' | 'words' | 'diff' | 'fix';

export interface Job {
  readonly mode: Mode;
  readonly model: SharedFiles;
  readonly overruling?: object;
  readonly hasOperands: boolean;
  /** How many the user asks for. */
  readonly threads?: number;
  readonly needsLineHashes: boolean;
  readonly needsReceipts?: boolean;
}

export interface Rewrite {
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  readonly fixCount: number;
  readonly findingsLeft: FileFinding[];
}

export interface FileResult {
  readonly name: string;
  /** Undefined for standard input that was given no name. */
  readonly path: string | undefined;
  isChecked: boolean;
  findings: FileFinding[];
  /** Notices and warnings, ready to print. */
  readonly messages: string[];
  dictionaryFaults?: readonly DictionaryFault[];
  failure?: string;
  /** Whether checking stopped before the end of the text. */
  isCutShort?: boolean;
  /** For the main thread to write, since only that one can hold back a signal. */
  rewrite?: Rewrite;
  fixCount: number;
  /** A patch, or the fixed text of standard input. */
  output?: string | Uint8Array;
  /** For the cache. Only a result that may be kept has a receipt. */
  receipt?: Receipt;
  observations?: readonly Observation[];
}

export const UNNAMED_INPUT = '<stdin>';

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

export class FileChecker {
  /** A warning is given once, so after one that a document's own text brought up, later results may lack it. */
  private hasWarnedInCheck = false;
  private isHeld = false;
  /** By path. Each has done all the work that does not depend on the project. */
  private readonly checkersAhead = new Map<string, Checker>();

  constructor(
    private readonly job: Job,
    private readonly setup = setupOf(job),
  ) {}

  /** From now on nothing is fixed, whatever the mode. */
  hold(): void {
    this.isHeld = true;
  }

  /** Starts on an input whose project is not known yet. Gives the length of its text. */
  async readAhead(input: Input): Promise<number> {
    try {
      // A pipe can be read only once.
      if (!statSync(input.path).isFile()) return 0;
      const file = await openInput(input, this.setup.workspace, () => undefined);
      if (!file) return 0;
      const { text } = file.content;
      const checker = await Checker.open(file.place, text);
      await complete(checker.readAhead(text, file.profile));
      this.checkersAhead.set(input.path, checker);
      return text.length;
    } catch {
      // `check` will meet the same, and report it.
      return 0;
    }
  }

  /** `piped` is the content, where it came from standard input. */
  async check(input: Input, piped?: Buffer, helper?: SearchHelper): Promise<FileResult> {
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
      await this.fill(result, input, piped, helper);
    } catch (error) {
      const reason = reasonOf(error).replace(/\.$/, '');
      result.failure = `Cannot ${result.isChecked ? 'fix' : 'check'} ${input.name}: ${reason}.`;
    }
    result.messages.unshift(...this.setup.warnings.splice(0));
    if (this.job.needsReceipts) result.observations = this.setup.workspace.newObservations();
    return result;
  }

  private async fill(
    result: FileResult,
    input: Input,
    piped: Buffer | undefined,
    helper: SearchHelper | undefined,
  ): Promise<void> {
    const { mode } = this.job;
    const { path, name } = input;
    const tell = (message: string): void => void result.messages.push(`${name}: ${message}`);
    const file = await openInput(input, this.setup.workspace, tell, piped);
    if (!file) return;

    const { place, profile } = file;
    const questions = this.job.needsReceipts ? emptyLog() : undefined;
    const project = file.project && { ...file.project, questions };
    const earlierWarnings = this.setup.warnings.length;
    const { text } = file.content;
    const checker = this.checkersAhead.get(path) ?? (await Checker.open(place, text));
    this.checkersAhead.delete(path);
    const {
      problems: all,
      notices,
      dictionaryFaults,
      isCutShort,
      whyNotFixed,
    } = await complete(checker.check(text, profile, project, helper));
    const problems = await inScope(input, file, all, text);
    const described = (found: readonly Problem[], source: string): FileFinding[] => {
      const lines = new SourceText(source);
      const findings = found.map((problem) => describe(problem, lines, mode !== 'words'));
      if (!this.job.needsLineHashes || found.length === 0) return findings;
      const hashOf = lineHasher(file.content.hasBom ? `\uFEFF${source}` : source);
      return findings.map((finding) => ({ ...finding, lineHash: hashOf(finding.line) }));
    };
    const mayBeMisread = file.content.isGuess === true && problems.length > 0;
    notices.forEach(tell);
    if (mayBeMisread && mode !== 'fix')
      tell(`Read as ${file.content.encoding}, which is a guess. If it is wrong, set "encoding".`);
    result.findings = described(problems, text);
    result.isCutShort = isCutShort;
    result.dictionaryFaults = dictionaryFaults;
    result.isChecked = true;
    if (this.setup.warnings.length > earlierWarnings) this.hasWarnedInCheck = true;
    const isWhole = problems.length === all.length && input.change?.staged === undefined && notices.length === 0;
    // A commit message is read by git's configuration, which the cache does not follow.
    if (questions && isWhole && !mayBeMisread && !this.hasWarnedInCheck && !isCommitMessage(place))
      result.receipt = receiptFor(file.bytes, file.project, questionsIn(questions));
    if ((mode !== 'fix' && mode !== 'diff') || this.isHeld) return;
    if (whyNotFixed !== undefined && problems.length > 0) tell(`Not fixed: ${whyNotFixed}.`);
    const edits = problems.flatMap((problem) => problem.automaticEdit() ?? []);
    if (edits.length === 0) return;
    if (input.change?.staged !== undefined) return tell(`Not fixed: ${PARTLY_STAGED}.`);
    const fixed = applyEdits(text, edits);
    if (mode === 'diff') {
      const { patchOf, whyNoPatch } = await import('./reports/patch.ts');
      const reason = whyNoPatch(path, file.content) ?? whyNotRewritten(file.bytes, file.content);
      if (reason !== undefined) return tell(`Left out of the patch: ${reason}.`);
      result.output = patchOf((result.path && pathWithin(process.cwd(), path)) ?? name, file.content, fixed);
      result.fixCount = edits.length;
      return;
    }
    result.receipt = undefined;
    const reason = whyNotRewritten(file.bytes, file.content);
    if (reason !== undefined) return tell(`Not fixed: ${reason}.`);
    const after = encode({ ...file.content, text: fixed });
    const { problems: left } = await checkOnce(place, fixed, profile, project);
    const findingsLeft = described(await inScope(input, file, left, fixed), fixed);
    if (piped) Object.assign(result, { output: after, findings: findingsLeft, fixCount: edits.length });
    else result.rewrite = { before: file.bytes, after, fixCount: edits.length, findingsLeft };
  }
}
