/** Notices changes on the disk: through the client where it watches files, and else by looking again and again. */
import { setTimeout as delay } from 'node:timers/promises';
import { type Connection, DidChangeWatchedFilesNotification } from 'vscode-languageserver/node';
import { pathWithin } from '../workspace/files/paths.ts';

/** Whether something at or below a path may have changed since the last look. */
export type MayHaveChanged = (path: string) => boolean;

const SHORTEST_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 30_000;
/** Where there are many files, looking at them takes about a thirtieth of the time. */
const WAIT_PER_LOOK = 30;
/** Editors do not watch it, and dictionaries are installed there. */
const UNWATCHED_FOLDER = /(?:^|\/)node_modules(?:\/|$)/;

export class Watcher {
  private isWatchedByClient = false;
  /** Goes up with each report from the client. */
  private reports = 0;

  /** The client watches only the workspace's folders, which `roots` gives. */
  constructor(
    private readonly roots: () => readonly string[],
    private readonly isWanted: () => boolean,
  ) {}

  async askClient({ client }: Connection): Promise<void> {
    try {
      await client.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] });
      this.isWatchedByClient = true;
      // Something may have changed before the client began.
      this.reports++;
    } catch {
      // Then the looking goes on.
    }
  }

  noteReport(): void {
    this.reports++;
  }

  /** Calls `look` every second or so. A burst of reports, as from a build, costs one look. */
  async follow(look: (mayHaveChanged: MayHaveChanged) => unknown): Promise<void> {
    let wait = SHORTEST_WAIT_MS;
    for (let seen = -1; ;) {
      await delay(wait, undefined, { ref: false });
      if (!this.isWanted()) return;
      const hasNews = !this.isWatchedByClient || seen !== this.reports;
      seen = this.reports;
      const before = process.cpuUsage();
      await look((path) => hasNews || !this.isWatched(path));
      const { user, system } = process.cpuUsage(before);
      const costMs = (user + system) / 1000;
      wait = Math.min(LONGEST_WAIT_MS, Math.max(SHORTEST_WAIT_MS, WAIT_PER_LOOK * costMs));
    }
  }

  private isWatched(path: string): boolean {
    return this.roots().some((root) => {
      const inner = pathWithin(root, path);
      return inner !== undefined && !UNWATCHED_FOLDER.test(inner);
    });
  }
}
