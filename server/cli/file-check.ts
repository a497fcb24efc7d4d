/** Checks one input, on whichever thread. The result is plain data. */
import { statSync } from 'node:fs';
import type { Boldness, HoldReason } from '../checker/automatic-fix.ts';
import { notInBaseline } from '../checker/baseline.ts';
import { saysGenerated } from '../checker/protected-files.ts';
import type { StoredEntry } from '../workspace/baseline-file.ts';
import { Checker, type SearchHelper, checkOnce, complete } from '../checker/checker.ts';
import { isCommitMessage } from '../checker/document-kind.ts';
import { reasonOf } from '../checker/errors.ts';
import type { DictionaryFault } from '../checker/languages/dictionaries.ts';
import type { Problem } from '../checker/problem.ts';
import { applyEdits } from '../checker/ranges.ts';
import { emptyLog, questionsIn } from '../checker/terms/file-facts.ts';
import { loadModel } from '../node/assets.ts';
import { encode, whyNotRewritten } from '../node/files/encoding.ts';
import { type NodeHost, nodeHost } from '../node/host.ts';
import type { SharedFiles } from '../node/model-files.ts';
import { Service } from '../service/service.ts';
import { pathWithin } from '../workspace/files/paths.ts';
import { SourceText } from '../workspace/source-text.ts';
import { type Dependencies, type Observation, dependenciesOf, newObservations } from './cache/dependencies.ts';
import { type FileFinding, describe } from './file-finding.ts';
import { PARTLY_STAGED, inScope, openInput, surerThan } from './input-file.ts';
import type { Input } from './inputs.ts';
import { lineHasher } from './reports/line-hashes.ts';

export type Mode = 'report' | 'words' | 'diff' | 'fix' | 'baseline';

export interface Job {
  readonly mode: Mode;
  readonly model: SharedFiles;
  readonly overruling?: Readonly<Record<string, unknown>>;
  readonly hasOperands: boolean;
  readonly settingsFile?: string;
  readonly leastConfidence?: number;
  readonly boldness?: Boldness;
  /** Whether each finding must say if `--fix` would mend it. */
  readonly tellsAutomatic?: boolean;
  /** The folders that may be projects without being a repository or a package. */
  readonly workedIn?: readonly string[];
  /** How many the user asks for. */
  readonly threads?: number;
  readonly needsLineHashes: boolean;
  readonly isCached?: boolean;
}

export interface Rewrite {
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  readonly fixCount: number;
  readonly findingsLeft: FileFinding[];
}

export interface HeldBack {
  readonly word: string;
  readonly reason: HoldReason;
  /** Whether `--unsafe-fixes` would mend it. */
  readonly isLikely: boolean;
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
  /** The findings that fixing left, each with its word. */
  heldBack?: readonly HeldBack[];
  /** For a baseline. */
  entries?: readonly StoredEntry[];
  /** Whether it says that a tool wrote it. */
  isGenerated?: boolean;
  /** For the cache. Only a result that may be kept has these. */
  dependencies?: Dependencies;
  observations?: readonly Observation[];
}

export const UNNAMED_INPUT = '<stdin>';

/** A job's service, and the warnings from it that nobody has taken yet. */
export interface Setup {
  readonly host: NodeHost;
  readonly service: Service;
  readonly warnings: string[];
}

export async function setupOf({ model: files, overruling, hasOperands, workedIn, settingsFile }: Job): Promise<Setup> {
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const host = await nodeHost();
  const options = {
    roots: [],
    workedIn,
    isTrusted: true,
    hasThreadToItself: true,
    overruling,
    hasOperands,
    settingsFile,
    warn,
  };
  return { host, service: new Service(host, (await loadModel(files)).model, options), warnings };
}

function heldBackOf(problems: readonly Problem[], boldness: Boldness): HeldBack[] {
  return problems.flatMap((problem) => {
    const reason = problem.whyHeldBack(boldness);
    return reason ? { word: problem.word, reason, isLikely: problem.whyHeldBack('likely') === undefined } : [];
  });
}

function entriesOf(found: readonly Problem[], withNearMisses: readonly Problem[]): StoredEntry[] {
  const entries = found.map(({ baselineEntry }) => ({ ...baselineEntry, isNearMiss: false }));
  const nearMisses = notInBaseline(withNearMisses, entries);
  return [...entries, ...nearMisses.map(({ baselineEntry }) => ({ ...baselineEntry, isNearMiss: true }))];
}

export class FileChecker {
  /** A warning is given once, so after one that a document's own text brought up, later results may lack it. */
  private hasWarnedInCheck = false;
  private isHeld = false;
  /** By path. Each has done all the work that does not depend on the project. */
  private readonly checkersAhead = new Map<string, Checker>();

  constructor(
    private readonly job: Job,
    private readonly setup: Setup,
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
      const file = await openInput(input, this.setup.service, () => undefined);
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
    if (this.job.isCached) result.observations = newObservations(this.setup.service);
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
    const file = await openInput(input, this.setup.service, tell, piped);
    if (!file) return;

    const { place, profile } = file;
    const questions = this.job.isCached ? emptyLog() : undefined;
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
    } = await complete(checker.check(text, profile, project, { helper }));
    const inRun = await inScope(input, file, all, text);
    const problems = surerThan(this.job.leastConfidence, inRun);
    const described = (found: readonly Problem[], source: string): FileFinding[] => {
      const lines = new SourceText(source);
      const findings = found.map((problem) => ({
        ...describe(problem, lines, mode !== 'words' && mode !== 'baseline'),
        ...(this.job.tellsAutomatic && { isAutomatic: problem.whyHeldBack('certain') === undefined }),
      }));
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
    const isWhole = inRun.length === all.length && input.change?.staged === undefined && notices.length === 0;
    // A commit message is read by git's configuration, which the cache does not follow.
    if (questions && isWhole && !mayBeMisread && !this.hasWarnedInCheck && !isCommitMessage(place))
      result.dependencies = dependenciesOf(file.bytes, file.project, questionsIn(questions));
    if (mode === 'baseline') {
      const lenient = await complete(checker.check(text, profile, project, { includesNearMisses: true }));
      result.entries = entriesOf(problems, lenient.problems);
      result.isGenerated = saysGenerated(text);
    }
    if ((mode !== 'fix' && mode !== 'diff') || this.isHeld) return;
    if (whyNotFixed !== undefined && problems.length > 0) tell(`Not fixed: ${whyNotFixed}.`);
    const { boldness = 'certain' } = this.job;
    result.heldBack = heldBackOf(problems, boldness);
    const edits = problems
      .flatMap((problem) => problem.automaticEdit(boldness) ?? [])
      // Two findings may share a space.
      .filter((edit, at, others) => at === 0 || others[at - 1].end <= edit.start);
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
    result.dependencies = undefined;
    const reason = whyNotRewritten(file.bytes, file.content);
    if (reason !== undefined) return tell(`Not fixed: ${reason}.`);
    const after = encode({ ...file.content, text: fixed });
    const { problems: left } = await checkOnce(place, fixed, profile, project);
    const findingsLeft = described(surerThan(this.job.leastConfidence, await inScope(input, file, left, fixed)), fixed);
    if (piped) Object.assign(result, { output: after, findings: findingsLeft, fixCount: edits.length });
    else result.rewrite = { before: file.bytes, after, fixCount: edits.length, findingsLeft };
  }
}
