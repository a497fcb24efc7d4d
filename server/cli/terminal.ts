import { fstatSync, ftruncateSync, writeSync } from 'node:fs';
import { Duplex } from 'node:stream';
import { plural } from '../../shared/plural.ts';
import { UserError, reasonOf } from '../checker/errors.ts';

/** Users' text stays text: nothing in it may move the cursor, recolour the screen or reorder a line. */
export function printable(text: string): string {
  return text.replaceAll('\t', ' ').replace(/[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');
}

/** Node's own stream drops in silence whatever a file has no room for. */
export function print(
  output: string | Uint8Array,
  stream: typeof process.stdout | typeof process.stderr = process.stdout,
): void {
  // Terminals and pipes are sockets to Node, and report their failures.
  const { fd } = stream;
  if (stream instanceof Duplex) return void stream.write(output);
  const bytes = Buffer.from(output);
  let written = 0;
  try {
    while (written < bytes.length) written += writeSync(fd, bytes, written);
  } catch (error) {
    // Half a report must not pass for a whole one.
    if (written > 0) ftruncateSync(fd, fstatSync(fd).size - written);
    throw new UserError(`Cannot write the output: ${reasonOf(error)}.`);
  }
}

const CLEAR_LINE = '\r\x1B[K';

export function tell(message: string): void {
  const start = process.stderr.isTTY ? CLEAR_LINE : '';
  process.stderr.write(`${start}spellsense: ${printable(message)}\n`);
}

const PROGRESS_INTERVAL_MS = 100;

/** A line that counts files on a terminal, and nothing elsewhere. */
export function progressOver(total: number, isQuiet = false): { advance(): void; clear(): void } {
  let done = 0;
  let shownAt = performance.now();
  const show = (text: string): void => {
    if (process.stderr.isTTY && !isQuiet) process.stderr.write(CLEAR_LINE + text);
  };
  return {
    advance() {
      done++;
      if (performance.now() - shownAt < PROGRESS_INTERVAL_MS) return;
      shownAt = performance.now();
      show(`Checking ${done} of ${plural(total, 'file')}`);
    },
    clear: () => show(''),
  };
}
