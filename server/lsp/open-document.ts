import type { TextDocumentContentChangeEvent, TextDocumentItem } from 'vscode-languageserver/node';
import { Checker, EMPTY_REPORT, type Report } from '../checker/checker.ts';
import type { Edit } from '../checker/ranges.ts';
import { reasonOf } from '../workspace/errors.ts';
import type { Profile } from '../checker/profile.ts';
import type { DocumentPlace } from '../checker/checker.ts';
import { SourceText } from '../workspace/source-text.ts';
import { pathOf } from './params.ts';
import { runInSlices } from './slices.ts';
import { Typing } from './typing.ts';

/** Edits this close together are checked as one. */
export const DEBOUNCE_MS = 40;
/** After this long without a key, the word being typed counts as finished. */
const PAUSE_MS = 1000;

export interface Checked {
  readonly report: Report;
  readonly profile: Profile | undefined;
}

/** What a document needs from the server around it. */
export interface DocumentHost {
  profileFor(place: DocumentPlace): Promise<Profile>;
  publish(document: OpenDocument, problems: Report['problems']): void;
  notify(document: OpenDocument, notice: string): void;
  correct(document: OpenDocument, edit: Edit): void;
}

/** The `a.md` in `git:/docs/a.md?ref`. */
const NAME_IN_URI = /[^/:]*\.\w+(?=[?#]|$)/;

/** The name that tells a document's format. A cell is not in its notebook's format. */
function fileNameOf(uri: string, { path }: DocumentPlace): string | undefined {
  if (uri.startsWith('vscode-notebook-cell:')) return '';
  if (path !== undefined || uri.startsWith('untitled:')) return path;
  return NAME_IN_URI.exec(uri.slice(0, 2000))?.[0];
}

/** One open document, and the one scheduler of its checks. A check that is overtaken is dropped at its next pause. */
export class OpenDocument {
  readonly uri: string;
  readonly place: DocumentPlace;
  readonly source: SourceText;
  version: number;
  private readonly typing = new Typing();
  private checker: Promise<Checker> | undefined;
  /** The check of the text and settings as they are now, once it has begun. */
  private current: Promise<Checked | undefined> | undefined;
  private generation = 0;
  private timer: NodeJS.Timeout | undefined;
  private autocorrects = false;
  private noticed: readonly string[] = [];

  constructor(
    private readonly host: DocumentHost,
    { uri, languageId, version, text }: TextDocumentItem,
  ) {
    this.uri = uri;
    this.version = version;
    this.source = new SourceText(text);
    this.place = { path: pathOf(uri), languageId: typeof languageId === 'string' ? languageId : undefined };
  }

  change(changes: readonly TextDocumentContentChangeEvent[], version: number): void {
    // The wait begins before the edit is applied, since copying a megabyte of text takes milliseconds.
    this.checkAfter(DEBOUNCE_MS);
    for (const change of changes) {
      const replaced = this.source.apply(change);
      this.typing.follow(replaced, change.text, this.source.text);
    }
    this.version = version;
    // Autocorrect must get in before the next key.
    if (this.autocorrects && this.typing.hasFinishedWord) this.checkAfter(0);
  }

  checkAfter(delayMs: number): void {
    this.close();
    this.timer = setTimeout(() => void this.checked(), delayMs);
  }

  /** Drops whatever is under way. */
  close(): void {
    clearTimeout(this.timer);
    this.generation++;
    this.current = undefined;
  }

  /** The result for the text as it is now; undefined if the text changes or closes first. */
  checked(): Promise<Checked | undefined> {
    if (!this.current) clearTimeout(this.timer);
    this.current ??= this.check();
    return this.current;
  }

  private async check(): Promise<Checked | undefined> {
    const { generation, host } = this;
    const { text } = this.source;
    const isCurrent = (): boolean => generation === this.generation;
    let profile: Profile | undefined;
    let report: Report | undefined;
    try {
      this.checker ??= Checker.open(this.place, text, fileNameOf(this.uri, this.place));
      const [checker, found] = await Promise.all([this.checker, host.profileFor(this.place)]);
      profile = found;
      report = await runInSlices(checker.check(text, profile), isCurrent);
    } catch (error) {
      this.checker = undefined;
      report = { ...EMPTY_REPORT, notices: [`Not checked: ${reasonOf(error)}.`] };
    }
    if (!report || !isCurrent()) return undefined;
    this.autocorrects = profile?.settings.autocorrect === true;
    this.present(report);
    return { report, profile };
  }

  private present({ problems, notices }: Report): void {
    const { host, typing } = this;
    const { text } = this.source;
    for (const notice of notices) if (!this.noticed.includes(notice)) host.notify(this, notice);
    this.noticed = notices;
    const settled = typing.isInWord ? problems.filter((problem) => !typing.isUnfinished(problem, text)) : problems;
    host.publish(this, settled);
    this.timer = setTimeout(() => {
      typing.pause();
      if (settled.length < problems.length) host.publish(this, problems);
    }, PAUSE_MS);
    const correction = typing.takeCorrection(this.autocorrects ? problems : [], text);
    if (correction) host.correct(this, correction);
  }
}
