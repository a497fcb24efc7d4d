import { isDeepStrictEqual } from 'node:util';
import type { Diagnostic, TextDocumentContentChangeEvent, TextDocumentItem } from 'vscode-languageserver/node';
import type { DocumentStatus, SkipReason } from '../../shared/protocol.ts';
import { Checker, type DocumentPlace, EMPTY_REPORT, type Report } from '../checker/checker.ts';
import { isData } from '../checker/document-kind.ts';
import { reasonOf } from '../checker/errors.ts';
import { faultMessages } from '../checker/languages/dictionaries.ts';
import type { Problem } from '../checker/problem.ts';
import type { Profile } from '../checker/profile.ts';
import type { Edit } from '../checker/ranges.ts';
import type { Checked, Service } from '../service/service.ts';
import { SourceText } from '../workspace/source-text.ts';
import type { Abilities } from './abilities.ts';
import { diagnosticOf } from './diagnostics.ts';
import { pathOf } from './params.ts';
import { SureFixes } from './sure-fixes.ts';
import { Typing } from './typing.ts';
import { Wait } from './wait.ts';

/** Edits this close together get one set of diagnostics. */
export const DEBOUNCE_MS = 40;
/** The check goes on during that wait. It holds back only for the rest of a burst, as from a macro. */
const BURST_MS = 5;
/** After this long without a key, the word being typed counts as finished. */
const PAUSE_MS = 1000;
/** Diagnostics wait for the fixes of this many new findings at most. More are ranked in the next pause. */
const MOST_RANKED_AT_ONCE = 8;

/** A check that failed has no profile. */
export type Outcome = Omit<Checked, 'profile'> & { readonly profile?: Profile };

/** What a document needs from the server around it. */
export interface DocumentHost {
  readonly abilities: Abilities;
  readonly service: Service;
  publish(document: OpenDocument, diagnostics: Diagnostic[]): void;
  showStatus(status: DocumentStatus): void;
  /** Says a thing once, whichever document it comes from. */
  warn(message: string): void;
  notify(document: OpenDocument, notice: string): void;
  correct(document: OpenDocument, edits: readonly Edit[]): void;
}

/** The `a.md` in `git:/docs/a.md?ref`. */
const NAME_IN_URI = /[^/:]*\.\w+(?=[?#]|$)/;

/** The name that tells a document's format. A cell is not in its notebook's format. */
function fileNameOf(uri: string, { path }: DocumentPlace): string | undefined {
  if (uri.startsWith(CELL_SCHEME)) return '';
  if (path !== undefined || uri.startsWith('untitled:')) return path;
  return NAME_IN_URI.exec(uri.slice(0, 2000))?.[0];
}

const CELL_SCHEME = 'vscode-notebook-cell:';
/** `Line 12: `, which changes with each line that is typed above. */
const LINE_OF_NOTICE = /\bLine \d+: /;

let openings = 0;

/** One open document, and the one scheduler of its checks. A check that is overtaken is dropped at its next pause. */
export class OpenDocument {
  readonly uri: string;
  readonly place: DocumentPlace;
  readonly source: SourceText;
  version: number;
  /** Versions start again when a document is closed and opened, and this does not. */
  readonly opening = ++openings;
  private readonly typing: Typing;
  private readonly sureFixes = new SureFixes();
  private checker: Promise<Checker> | undefined;
  /** The check of the text and settings as they are now, once it has begun. */
  private current: Promise<Outcome | undefined> | undefined;
  private generation = 0;
  private readonly debounce = new Wait();
  private timer: NodeJS.Timeout | undefined;
  private autocorrects = false;
  private isClosed = false;
  private status: DocumentStatus | undefined;
  /** The notices that have popped up. The status still has each one that holds. */
  private readonly told = new Set<string>();

  constructor(
    private readonly host: DocumentHost,
    { uri, languageId, version, text }: TextDocumentItem,
  ) {
    this.uri = uri;
    this.version = version;
    this.source = new SourceText(text);
    this.typing = new Typing(host.abilities.sendsEachKey);
    this.place = { path: pathOf(uri), languageId: typeof languageId === 'string' ? languageId : undefined };
  }

  get isCell(): boolean {
    return this.uri.startsWith(CELL_SCHEME);
  }

  insistsOn({ start, end }: Problem): boolean {
    return this.typing.insistsOn(this.source.text.slice(start, end));
  }

  change(changes: readonly TextDocumentContentChangeEvent[], version: number): void {
    // The wait begins before the edit is applied, since copying a megabyte of text takes milliseconds.
    this.checkAfter(BURST_MS);
    this.debounce.start(DEBOUNCE_MS);
    for (const change of changes) {
      const before = this.source.text;
      const { start, end } = this.source.apply(change);
      this.typing.follow({ start, removed: before.slice(start, end), inserted: change.text }, this.source.text);
    }
    this.version = version;
    // Autocorrect must get in before the next key.
    if (this.autocorrects && this.typing.hasFinishedWord) this.checkAfter(0);
  }

  checkAfter(delayMs: number): void {
    this.dropCheck();
    this.timer = setTimeout(() => void this.latestCheck(), delayMs);
  }

  close(): void {
    this.isClosed = true;
    this.dropCheck();
  }

  /** Whether it is still open, with this text. */
  holds(text: string): boolean {
    return !this.isClosed && this.source.text === text;
  }

  /** The result for the text as it is now, however long it takes; undefined if the text changes or closes first. */
  async checked(): Promise<Outcome | undefined> {
    const { text } = this.source;
    this.debounce.end();
    // A change of settings starts the check again.
    while (this.holds(text)) {
      const checked = await this.latestCheck();
      if (checked) return checked;
    }
    return undefined;
  }

  private dropCheck(): void {
    clearTimeout(this.timer);
    this.debounce.end();
    this.generation++;
    this.current = undefined;
  }

  private latestCheck(): Promise<Outcome | undefined> {
    if (!this.current) clearTimeout(this.timer);
    this.current ??= this.check();
    return this.current;
  }

  private async check(): Promise<Outcome | undefined> {
    const { generation, host } = this;
    const { text } = this.source;
    const isCurrent = (): boolean => generation === this.generation;
    const checked = await this.outcomeOf(text, isCurrent);
    await this.debounce.over;
    if (!checked || !isCurrent()) return undefined;
    const { report, profile } = checked;
    this.autocorrects = profile?.settings.autocorrect === true;
    const corrections = this.typing.takeCorrections(this.autocorrects ? report.problems : [], text);
    if (corrections.length > 0) host.correct(this, corrections);
    await this.present(checked, isCurrent);
    // Not before, so that the first diagnostics do not wait for it.
    if (profile) void host.service.readProject(this.place);
    return isCurrent() ? checked : undefined;
  }

  private async outcomeOf(text: string, isWanted: () => boolean): Promise<Outcome | undefined> {
    try {
      this.checker ??= Checker.open(this.place, text, fileNameOf(this.uri, this.place));
      return await this.host.service.check(await this.checker, text, { isWanted, waitsForProject: false });
    } catch (error) {
      this.checker = undefined;
      return {
        text,
        report: { ...EMPTY_REPORT, notices: [`Not checked: ${reasonOf(error)}.`] },
        projectVersion: undefined,
      };
    }
  }

  private async present(checked: Outcome, isCurrent: () => boolean): Promise<void> {
    const { sureFixes } = this;
    const { text } = this.source;
    const { problems } = checked.report;
    const settled = this.settledAmong(problems);
    sureFixes.follow(problems, text, checked);
    const unranked = settled.filter((problem) => !sureFixes.isRanked(problem));
    if (unranked.length <= MOST_RANKED_AT_ONCE) await this.host.service.run(sureFixes.rank(unranked), isCurrent);
    if (!isCurrent()) return;
    this.updateStatus(checked);
    this.publish(settled);
    this.timer = setTimeout(() => void this.presentRest(problems, settled, isCurrent), PAUSE_MS);
  }

  /** In a pause, shows the findings that were held back and the fixes that there was no time for. */
  private async presentRest(
    problems: readonly Problem[],
    shown: readonly Problem[],
    isCurrent: () => boolean,
  ): Promise<void> {
    const { sureFixes } = this;
    this.typing.pause();
    const settled = this.settledAmong(problems);
    if (shown.length < settled.length) {
      const published = new Set(shown);
      await this.host.service.run(sureFixes.rank(settled.filter((problem) => !published.has(problem))), isCurrent);
      if (isCurrent()) this.publish(settled);
    }
    const hasNews = await this.host.service.run(sureFixes.rank(settled), isCurrent);
    if (hasNews && isCurrent()) this.publish(settled);
  }

  private settledAmong(problems: readonly Problem[]): readonly Problem[] {
    const { text } = this.source;
    return problems.filter((problem) => !this.typing.isUnfinished(problem, text));
  }

  private publish(problems: readonly Problem[]): void {
    const diagnostics = problems.map((problem) => diagnosticOf(problem, this.source, this.sureFixes.of(problem)));
    this.host.publish(this, diagnostics);
  }

  private updateStatus({ report, profile }: Outcome): void {
    const { host, status: earlier } = this;
    for (const notice of report.notices) {
      const gist = notice.replace(LINE_OF_NOTICE, '');
      if (!this.told.has(gist)) host.notify(this, notice);
      this.told.add(gist);
    }
    const faults = faultMessages(report.dictionaryFaults);
    for (const fault of faults) host.warn(fault);
    const notices = [...report.notices, ...faults];
    this.status = {
      uri: this.uri,
      skipped: this.skipReason(report, profile),
      notices,
      switchedBy: profile?.switchDecidedBy,
    };
    if (!isDeepStrictEqual(this.status, earlier)) host.showStatus(this.status);
  }

  private skipReason({ isLeftOut }: Report, profile: Profile | undefined): SkipReason | undefined {
    const { uri, place } = this;
    if (!profile) return 'failed';
    if (!profile.settings.enabled) return 'off';
    if (isLeftOut) return 'ignored';
    if (this.source.text.length > profile.settings.maxDocumentLength) return 'too-long';
    return !profile.format && isData(place, fileNameOf(uri, place)) ? 'data' : undefined;
  }
}
