import { existsSync, lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const MOST_LINKS = 40;

/** Where a path leads once its links are followed, even if nothing is there yet. */
export function destinationOf(path: string, links = 0): string {
  if (existsSync(path)) return realpathSync(path);
  if (dirname(path) === path || links > MOST_LINKS) return path;
  const folder = destinationOf(dirname(path), links);
  const isDangling =
    existsSync(dirname(path)) &&
    lstatSync(dirname(path)).isFile() === false &&
    lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isDangling ? destinationOf(resolve(folder, readlinkSync(path)), links + 1) : join(folder, basename(path));
}
