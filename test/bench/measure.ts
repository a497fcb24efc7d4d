import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../support/folders.ts';

export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
export const median = (values) => percentile(values, 0.5);
export const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

export async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

const scratch = folderWith({
  'peak.cjs':
    "process.on('exit', () => " +
    "require('fs').writeFileSync(__dirname + '/peak', String(process.resourceUsage().maxRSS)));",
});

/** One run of a command: its wall time, and for Node its peak memory in MiB. It starts with empty caches. */
function runOnce(commandLine, cwd) {
  const [command, ...args] = commandLine;
  const { cacheFolder = folderWith() } = commandLine;
  const isNode = command === process.execPath;
  const started = performance.now();
  const { status, stderr } = spawnSync(command, isNode ? ['--require', join(scratch, 'peak.cjs'), ...args] : args, {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: { ...process.env, XDG_CONFIG_HOME: scratch, XDG_CACHE_HOME: cacheFolder },
  });
  if (status !== 0 && status !== 1) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  return {
    ms: performance.now() - started,
    mib: isNode ? readFileSync(join(scratch, 'peak'), 'utf8') / 1024 : undefined,
  };
}

/** The same command, with the caches that one run has left. */
export function warmed(commandLine, cwd) {
  const withCaches = Object.assign([...commandLine], { cacheFolder: folderWith() });
  runOnce(withCaches, cwd);
  return withCaches;
}

/** Runs the commands in turn, so that a busy spell slows them alike, and gives the medians of each. */
export function race(commands, cwd, rounds) {
  const entrants = Object.entries(commands).filter(([, command]) => command);
  const results = Array.from({ length: rounds }, () => entrants.map(([, command]) => runOnce(command, cwd)));
  return Object.fromEntries(
    entrants.map(([name], at) => [
      name,
      { ms: median(results.map((round) => round[at].ms)), mib: median(results.map((round) => round[at].mib)) },
    ]),
  );
}
