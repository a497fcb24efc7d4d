/** Which folder is a file's project. The answer depends on the file's place, so that every host gives the same. */
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { SETTINGS_FILE, ancestors, destinationOf, pathWithin } from '../files/paths.ts';
import { isRepository } from '../git/repositories.ts';
import { homeFolder } from '../files/home.ts';

const MARKERS = [
  SETTINGS_FILE,
  ...'.hg .svn package.json Cargo.toml go.mod pyproject.toml setup.py Gemfile composer.json'.split(' '),
  ...'pom.xml build.gradle CMakeLists.txt configure.ac meson.build Makefile'.split(' '),
];

/** The home folder, the folder for temporary files and those above them hold many things that are unrelated. */
function isTooWide(folder: string): boolean {
  const real = destinationOf(folder);
  const holds = (wide: string): boolean => pathWithin(real, destinationOf(wide)) !== undefined;
  return dirname(real) === real || holds(homeFolder()) || holds(tmpdir());
}

const isMarked = (folder: string): boolean => MARKERS.some((name) => existsSync(join(folder, name)));

/**
 * The nearest repository, or else the outermost folder with a marker, or else the outermost of the folders that are
 * being worked in. Where there is no trust, the search stays within those.
 */
export function projectRootOf(folder: string, workedIn: ReadonlySet<string>, isTrusted: boolean): string | undefined {
  const isInside = (other: string): boolean =>
    [...workedIn].some((root) => pathWithin(destinationOf(root), destinationOf(other)) !== undefined);
  const folders = isTrusted ? ancestors(folder) : ancestors(folder).filter(isInside);
  return (
    folders.find((other) => isRepository(other) && !isTooWide(other)) ??
    folders.findLast((other) => isMarked(other) && !isTooWide(other)) ??
    folders.findLast((other) => workedIn.has(other) && !isTooWide(other))
  );
}
