/** The package's library, over the service. */
import { Checker, type DocumentPlace, NO_DOCUMENT, tooLong } from '../checker/checker.ts';
import { formatCalled } from '../checker/document-kind.ts';
import type { Warn } from '../checker/errors.ts';
import { faultMessages } from '../checker/languages/dictionaries.ts';
import { fixesOutsideEnglish } from '../checker/languages/suggestions.ts';
import type { Problem } from '../checker/problem.ts';
import { ONE_WORD, suggest } from '../checker/words/word-queries.ts';
import type { Task } from '../engine/common/task.ts';
import type { Host } from '../workspace/host.ts';
import { layersOf } from '../workspace/settings/layer.ts';
import { Losses, isRecord } from '../workspace/settings/validate.ts';
import { resolve } from '#path';
import type * as Library from './library-types.d.ts';
import { Service } from './service.ts';

const OPTIONS = 'createChecker';
const MOST_SUGGESTIONS = 10;
const MOST_CANDIDATES = 5;
/** Characters on either side: more than the models read. */
const CONTEXT_REACH = 400;
/** A project's files are looked at again after this many times the last look's duration, so a loop over them stays linear. */
const WAIT_PER_LOOK = 10;

function* findingOf(problem: Problem): Task<Library.Finding> {
  const { start, end, word, code, message } = problem;
  const fixes = (yield* problem.searchFixes()).map(({ text, confidence, edits }) => ({ text, confidence, edits }));
  yield;
  return { start, end, word, code, message, fixes };
}

function* findingsOf(problems: readonly Problem[]): Task<Library.Finding[]> {
  const findings: Library.Finding[] = [];
  for (const problem of problems) findings.push(yield* findingOf(problem));
  return findings;
}

function expectString(value: unknown, name: string): void {
  if (typeof value !== 'string')
    throw new TypeError(`The ${name} must be a string, not ${value === null ? 'null' : typeof value}.`);
}

class LibraryChecker {
  private nextLookAt = 0;

  /** `forTexts` reads nothing of the user's, so that text without a path gets the same findings anywhere. */
  constructor(
    private readonly forTexts: Service,
    private readonly forFiles: Service,
    private readonly warn: Warn,
  ) {}

  async check(text: string, options: Library.CheckOptions = {}): Promise<Library.Finding[]> {
    const { signal } = options;
    expectString(text, 'text');
    signal?.throwIfAborted();
    const place = this.placeOf(options);
    const service = place.path === undefined ? this.forTexts : this.forFiles;
    if (place.path !== undefined) await this.catchUp();
    const { maxDocumentLength } = (await service.profileFor(place)).settings;
    if (text.length > maxDocumentLength)
      throw new RangeError(`The text cannot be checked: ${tooLong(maxDocumentLength)}.`);
    const isWanted = (): boolean => !signal?.aborted;
    const checker = await Checker.open(place, text);
    const checked = await unlessAborted(signal, service.check(checker, text, { isWanted }));
    const { problems, notices, dictionaryFaults } = checked.report;
    for (const notice of notices) this.warn(place.path === undefined ? notice : `${place.path}: ${notice}`);
    for (const message of faultMessages(dictionaryFaults)) this.warn(message);
    return unlessAborted(signal, service.run(findingsOf(problems), isWanted));
  }

  async suggest(word: string): Promise<Library.Suggestion[]> {
    expectString(word, 'word');
    const profile = await this.forTexts.profileFor(NO_DOCUMENT);
    const context = { before: '', after: '' };
    const foreign = await fixesOutsideEnglish(profile, word, context, this.warn);
    if (foreign) return foreign.map(({ text, confidence }) => ({ text, confidence }));
    const { suggestions } = suggest(profile.speller, word, context, MOST_SUGGESTIONS);
    return suggestions.map(({ text, probability }) => ({ text, confidence: probability }));
  }

  async explain(text: string, { start, end }: Pick<Library.Finding, 'start' | 'end'>): Promise<Library.Candidate[]> {
    expectString(text, 'text');
    const word = text.slice(start, end);
    if (!ONE_WORD.test(word)) return [];
    const { speller } = await this.forTexts.profileFor(NO_DOCUMENT);
    const before = text.slice(Math.max(0, start - CONTEXT_REACH), start);
    const { suggestions } = suggest(
      speller,
      word,
      { before, after: text.slice(end, end + CONTEXT_REACH) },
      MOST_CANDIDATES,
    );
    return suggestions.map(({ text, logChannel, logContext }) => ({ text, channel: logChannel, context: logContext }));
  }

  private placeOf({ path, format: name }: Library.CheckOptions): DocumentPlace {
    if (path !== undefined) expectString(path, 'path');
    if (name !== undefined) expectString(name, 'format');
    const format = name === undefined ? undefined : formatCalled(name);
    if (name !== undefined && format === undefined)
      throw new RangeError(
        `There is no format "${name}". Name a language as editors do, such as "markdown", or its extension.`,
      );
    return {
      path: path === undefined ? undefined : resolve(this.forFiles.host.system.cwd, path),
      languageId: name,
      format,
    };
  }

  /** Picks up what has changed on the disk since the last check. */
  private async catchUp(): Promise<void> {
    await this.forFiles.refresh();
    const began = performance.now();
    if (began < this.nextLookAt) return;
    await this.forFiles.projects.look();
    this.nextLookAt = performance.now() + WAIT_PER_LOOK * (performance.now() - began);
  }
}

/** Rejects at once, though the work may be shared and go on. The work gives undefined only if it was aborted. */
function unlessAborted<Result>(signal: AbortSignal | undefined, work: Promise<Result | undefined>): Promise<Result> {
  return new Promise((settle, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    work
      .then((result) => (result === undefined ? abort() : settle(result)), reject)
      .finally(() => signal?.removeEventListener('abort', abort));
  });
}

export async function createCheckerOn(host: Host, options: Library.CheckerOptions = {}): Promise<Library.Checker> {
  if (!isRecord(options)) throw new TypeError(`${OPTIONS}: the options must be an object.`);
  const { onWarning: warn = (message) => console.warn(`spellsense: ${message}`), ...overruling } = options;
  // These are for the host.
  delete overruling.modelUrl;
  delete overruling.onProgress;
  if (typeof warn !== 'function') throw new TypeError(`${OPTIONS}: "onWarning" must be a function.`);
  const refuse: Warn = (message) => {
    throw new TypeError(message);
  };
  layersOf(overruling, { source: OPTIONS, base: undefined, isUsersOwn: true, system: host.system }, new Losses(refuse));
  const common = { roots: [], isTrusted: true, hasOperands: true, overruling, overrulingSource: OPTIONS, warn };
  const withoutUser = { ...host, system: { ...host.system, userWords: undefined } };
  const forTexts = await Service.start(withoutUser, common);
  const checker = new LibraryChecker(
    forTexts,
    await Service.start(host, { ...common, workedIn: [host.system.cwd] }),
    warn,
  );
  return {
    check: (text, how) => checker.check(text, how),
    suggest: (word) => checker.suggest(word),
    explain: (text, finding) => checker.explain(text, finding),
  };
}
