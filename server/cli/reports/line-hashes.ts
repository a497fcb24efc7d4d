/**
 * The hash by which GitHub follows an alert as its line moves. It must equal the one that GitHub's upload action works
 * out, or that action warns of every result.
 */
const WINDOW = 100;
const BASE = 37n;
const END_OF_FILE = '\uFFFF';

function hashOf(window: string): string {
  let hash = 0n;
  for (let at = 0; at < WINDOW; at++) hash = BigInt.asUintN(64, hash * BASE + BigInt(window.charCodeAt(at) || 0));
  return hash.toString(16);
}

/** Gives the hash for a line, counted from 1: that of the text from there on, and a count of its repeats. */
export function lineHasher(text: string): (line: number) => string {
  const compact = text.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '') + END_OF_FILE;
  const starts = [0, ...Array.from(compact.matchAll(/\n/g), ({ index }) => index + 1)];
  const counts = new Map<string, number>();
  const lines = starts.map((start) => {
    const window = compact.slice(start, start + WINDOW);
    const count = (counts.get(window) ?? 0) + 1;
    counts.set(window, count);
    return { window, count };
  });
  return (line) => `${hashOf(lines[line - 1].window)}:${lines[line - 1].count}`;
}
