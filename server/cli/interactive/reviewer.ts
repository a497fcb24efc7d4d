/** Goes through the findings of one file after another. Each answer is saved before the next question. */
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Severity } from '../../../shared/settings.ts';
import { Checker, complete } from '../../checker/checker.ts';
import { type Warn, reasonOf } from '../../checker/errors.ts';
import { faultMessages } from '../../checker/languages/dictionaries.ts';
import type { Problem, SourceFix } from '../../checker/problem.ts';
import { applyEdits } from '../../checker/ranges.ts';
import { appendWord } from '../../node/files/add-word.ts';
import { encode, whyNotRewritten } from '../../node/files/encoding.ts';
import { overwrite } from '../../node/files/overwrite.ts';
import { uninterrupted } from '../../node/signals.ts';
import { WORKSPACE_WORDS, pathWithin } from '../../workspace/files/paths.ts';
import { SourceText } from '../../workspace/source-text.ts';
import type { Setup } from '../file-check.ts';
import { type InputFile, PARTLY_STAGED, inScope, openInput, surerThan } from '../input-file.ts';
import type { Input } from '../inputs.ts';
import { printable } from '../terminal.ts';
import { type Answer, type Terminal, ask } from './question.ts';
import { StandingAnswers } from './standing-answers.ts';

/** Where a problem ends once it is fixed. A rename also moves it, by its edits further up. */
function endAfter({ end }: Problem, { edits }: SourceFix): number {
  return edits
    .filter((edit) => edit.start < end)
    .reduce((offset, edit) => offset + edit.text.length - (edit.end - edit.start), end);
}

/** Where a review stands: a file's position among the inputs, and an offset in it. */
export interface Position {
  readonly file: number;
  readonly cursor: number;
}

/** One answer, with all that followed from it before the next question. */
interface Step extends Position {
  readonly standing: StandingAnswers;
  readonly fixCount: number;
  readonly addedCount: number;
  /** A file that did not exist has nothing `before`. */
  readonly writes: { readonly path: string; readonly before: Uint8Array | undefined; readonly after: Uint8Array }[];
}

export class Reviewer {
  fixCount = 0;
  addedCount = 0;
  hasFailed = false;
  hasQuit = false;
  /** By file, the severity of each finding that was seen and is still there. */
  readonly left: Severity[][] = [];
  private standing = new StandingAnswers();
  private readonly steps: Step[] = [];

  constructor(
    private readonly setup: Setup,
    private readonly terminal: Terminal,
    private readonly tell: Warn,
    private readonly leastConfidence?: number,
  ) {}

  /** Gives the position to go on from: the next file's start, or after an undo that of an earlier question. */
  async review(input: Input, position: Position): Promise<Position> {
    try {
      const tell: Warn = (message) => this.tell(`${input.name}: ${message}`);
      const file = await openInput(input, this.setup.service, tell);
      this.setup.warnings.splice(0).forEach((warning) => this.tell(warning));
      const earlier = file && (await this.goThrough(input, file, position, tell));
      if (earlier) return earlier;
    } catch (error) {
      this.fail(`Cannot go on with ${input.name}: ${reasonOf(error)}.`);
    }
    return { file: position.file + 1, cursor: 0 };
  }

  private async goThrough(
    input: Input,
    opened: InputFile,
    position: Position,
    tell: Warn,
  ): Promise<Position | undefined> {
    const checker = await Checker.open(opened.place, opened.content.text);
    let file = opened;
    let { cursor } = position;
    for (;;) {
      const { text } = file.content;
      const report = await complete(checker.check(text, file.profile, file.project));
      const problems = surerThan(this.leastConfidence, await inScope(input, file, report.problems, text));
      report.notices.forEach(tell);
      for (const message of faultMessages(report.dictionaryFaults)) this.tell(message);
      this.hasFailed ||= report.dictionaryFaults.some(({ isAskedFor }) => isAskedFor);
      const whyClosed = input.change?.staged === undefined ? whyNotRewritten(file.bytes, file.content) : PARTLY_STAGED;
      if (whyClosed !== undefined && problems.length > 0) tell(`Passed over: ${whyClosed}.`);
      const ahead = whyClosed === undefined ? problems.filter(({ start }) => start >= cursor) : [];
      const [problem, answer] = (await this.nextChange(ahead, input, text, position.file)) ?? [];
      this.left[position.file] = problems.map(({ severity }) => severity);
      if (!problem || !answer) return undefined;
      if (answer.kind === 'undo') return (await this.undo()) ?? { ...position, cursor: problem.start };
      if (answer.kind === 'fix') {
        file = await this.fix(input, file, answer.fix);
        cursor = endAfter(problem, answer.fix);
      } else if (answer.kind === 'add') {
        await this.add(input.path, answer.entry);
        file = { ...file, profile: await this.setup.service.profileFor(file.place) };
        cursor = problem.end;
      }
    }
  }

  /** The first answer that changes the text or the words, after which the file must be checked again. */
  private async nextChange(
    problems: readonly Problem[],
    input: Input,
    text: string,
    file: number,
  ): Promise<[Problem, Answer] | undefined> {
    for (const problem of problems) {
      if (this.standing.skips(problem)) continue;
      const fix = problem.isInSafePlace() ? this.standing.fixFor(problem) : undefined;
      if (fix) {
        const line = new SourceText(text).positionAt(problem.start).line + 1;
        this.terminal.write(`${printable(`${input.name}:${line}: ${problem.word} → ${fix.text}`)}\n`);
        return [problem, { kind: 'fix', fix, isForAll: false }];
      }
      const answer = await ask(problem, input.name, text, this.terminal);
      if (answer.kind === 'undo') return [problem, answer];
      const { standing, fixCount, addedCount } = this;
      this.steps.push({ file, cursor: problem.start, standing: standing.copy(), fixCount, addedCount, writes: [] });
      if (answer.kind === 'fix' && answer.isForAll) this.standing.fix(problem, answer.fix);
      if (answer.kind === 'fix' || answer.kind === 'add') return [problem, answer];
      if (answer.kind === 'ignore') this.standing.skip(problem);
      this.hasQuit = answer.kind === 'quit';
      if (this.hasQuit) break;
    }
    return undefined;
  }

  private async fix({ path }: Input, file: InputFile, { edits }: SourceFix): Promise<InputFile> {
    const content = { ...file.content, text: applyEdits(file.content.text, edits) };
    const bytes = encode(content);
    await uninterrupted(() => overwrite(path, bytes, file.bytes));
    this.steps.at(-1)?.writes.push({ path, before: file.bytes, after: bytes });
    this.fixCount++;
    return { ...file, bytes, content };
  }

  private async add(path: string, entry: string): Promise<void> {
    const { service } = this.setup;
    const nearby = pathWithin('.', path) === undefined ? dirname(path) : process.cwd();
    try {
      const list = join((await service.workspace.rootOf(path)) ?? nearby, WORKSPACE_WORDS);
      const before = existsSync(list) ? readFileSync(list) : undefined;
      appendWord(list, entry);
      this.steps.at(-1)?.writes.push({ path: list, before, after: readFileSync(list) });
      this.addedCount++;
      await service.refresh();
    } catch (error) {
      this.fail(reasonOf(error));
    }
  }

  /** Takes the last answer back, and gives its question's position. A file that has changed since is left as it is. */
  private async undo(): Promise<Position | undefined> {
    const step = this.steps.pop();
    if (!step) return void this.terminal.write('There is nothing to undo.\n');
    for (const { path, before, after } of step.writes.toReversed()) {
      try {
        await uninterrupted(() => overwrite(path, before ?? new Uint8Array(), after));
        if (!before) rmSync(path);
      } catch (error) {
        this.fail(`Cannot undo the change to ${path}: ${reasonOf(error)}.`);
      }
    }
    ({ standing: this.standing, fixCount: this.fixCount, addedCount: this.addedCount } = step);
    this.left.length = step.file;
    await this.setup.service.refresh();
    return step;
  }

  private fail(message: string): void {
    this.hasFailed = true;
    this.tell(message);
  }
}
