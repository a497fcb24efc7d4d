import type { FileSystem } from '../host.ts';

/** What was asked of a path, and the answer. */
export interface Lookup {
  /** `text`, `stamp`, or the pattern of the names in a folder. */
  readonly question: string;
  readonly path: string;
  readonly answer: string | Error;
}

interface Tracked extends Lookup {
  stamp: string | undefined;
}

const stampOf = async (files: FileSystem, path: string): Promise<string | undefined> => (await files.info(path))?.stamp;

export async function answerTo(files: FileSystem, question: string, path: string): Promise<string | Error> {
  if (question === 'text') return files.readText(path).catch((error: Error) => error);
  if (question === 'stamp') return String(await stampOf(files, path));
  const pattern = new RegExp(
    question.slice(1, question.lastIndexOf('/')),
    question.slice(question.lastIndexOf('/') + 1),
  );
  const names = await files.namesIn(path).catch(() => []);
  return names
    .filter((name) => pattern.test(name))
    .sort()
    .join('/');
}

/** Reads settings files and word lists, and can tell later whether any has changed. */
export class TrackedFiles {
  private readonly tracked = new Map<string, Promise<Tracked>>();
  private readonly unreported: Lookup[] = [];

  constructor(private readonly files: FileSystem) {}

  get size(): number {
    return this.tracked.size;
  }

  /** Rejects if the file cannot be read. */
  async text(path: string): Promise<string> {
    const { answer } = await this.track('text', path);
    if (typeof answer !== 'string') throw answer;
    return answer;
  }

  /** The names in a folder that matter to the caller. */
  async names(folder: string, pattern: RegExp): Promise<string[]> {
    return String((await this.track(String(pattern), folder)).answer).split('/');
  }

  /** For a file that is read elsewhere. */
  async watch(path: string): Promise<void> {
    await this.track('stamp', path);
  }

  /** All that has been read since this was last called. */
  newLookups(): Lookup[] {
    return this.unreported.splice(0);
  }

  async hasChanged(isAmong: (path: string) => boolean = () => true): Promise<boolean> {
    for (const tracked of await Promise.all(this.tracked.values())) {
      const { question, path, answer } = tracked;
      if (!isAmong(path)) continue;
      const stamp = await stampOf(this.files, path);
      if (stamp === tracked.stamp) continue;
      if (String(await answerTo(this.files, question, path)) !== String(answer)) return true;
      tracked.stamp = stamp;
    }
    return false;
  }

  private track(question: string, path: string): Promise<Tracked> {
    const key = `${question}\0${path}`;
    const tracked = this.tracked.get(key) ?? this.read(question, path);
    this.tracked.set(key, tracked);
    return tracked;
  }

  private async read(question: string, path: string): Promise<Tracked> {
    const stamp = await stampOf(this.files, path);
    const tracked = { question, path, stamp, answer: await answerTo(this.files, question, path) };
    this.unreported.push(tracked);
    return tracked;
  }
}
