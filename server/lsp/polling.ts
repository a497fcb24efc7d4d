import { setTimeout as delay } from 'node:timers/promises';

const SHORTEST_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 30_000;
/** Where there are many files, looking at them takes about a thirtieth of the time. */
const WAIT_PER_LOOK = 30;

/** Looks at files again and again, which works in every editor and on every file system. */
export async function poll(look: () => unknown, isWanted: () => boolean): Promise<void> {
  let wait = SHORTEST_WAIT_MS;
  for (;;) {
    await delay(wait, undefined, { ref: false });
    if (!isWanted()) return;
    const before = process.cpuUsage();
    await look();
    const { user, system } = process.cpuUsage(before);
    const costMs = (user + system) / 1000;
    wait = Math.min(LONGEST_WAIT_MS, Math.max(SHORTEST_WAIT_MS, WAIT_PER_LOOK * costMs));
  }
}
