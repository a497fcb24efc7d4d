/** Which folder is a file's project. The answer depends on the file's place, so that every host gives the same. */
import { dirname, join } from '#path';
import { SETTINGS_FILE, ancestors, leadsWithin } from '../files/paths.ts';
import type { Host } from '../host.ts';

const MARKERS = [
  SETTINGS_FILE,
  ...'.hg .svn package.json Cargo.toml go.mod pyproject.toml setup.py Gemfile composer.json'.split(' '),
  ...'pom.xml build.gradle CMakeLists.txt configure.ac meson.build Makefile'.split(' '),
];

/** The home folder, the folder for temporary files and those above them hold many things that are unrelated. */
async function isTooWide({ files, system }: Host, folder: string): Promise<boolean> {
  const real = await files.destinationOf(folder);
  const holds = (wide: string): Promise<boolean> => leadsWithin(files, [real], wide);
  return dirname(real) === real || (await holds(system.home)) || holds(system.temporaryFolder);
}

async function hasAny({ files }: Host, folder: string, names: readonly string[]): Promise<boolean> {
  for (const name of names) if (await files.info(join(folder, name))) return true;
  return false;
}

/**
 * The nearest repository, or else the outermost folder with a marker, or else the outermost of the folders that are
 * being worked in. Where there is no trust, the search stays within those.
 */
export async function projectRootOf(
  host: Host,
  folder: string,
  workedIn: readonly string[],
  isTrusted: boolean,
): Promise<string | undefined> {
  const first = async (
    folders: string[],
    fits: (other: string) => boolean | Promise<boolean>,
  ): Promise<string | undefined> => {
    for (const other of folders) {
      if (!isTrusted && !(await leadsWithin(host.files, workedIn, other))) continue;
      if ((await fits(other)) && !(await isTooWide(host, other))) return other;
    }
    return undefined;
  };
  const upwards = ancestors(folder);
  return (
    (await first(upwards, (other) => hasAny(host, other, ['.git']))) ??
    (await first(upwards.toReversed(), (other) => hasAny(host, other, MARKERS))) ??
    first(upwards.toReversed(), (other) => workedIn.includes(other))
  );
}
