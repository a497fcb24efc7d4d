import { devNull, homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';

/** Many containers run as a user who has none. Then this is a path under which nothing is found, or can be made. */
export function homeFolder(): string {
  try {
    return homedir() || devNull;
  } catch {
    return devNull;
  }
}

export const isUnderNoHome = (path: string): boolean => path.startsWith(devNull);

export interface UserFolders {
  /** Has the user's word list and dictionaries. */
  readonly settings: string;
  readonly cache: string;
  /** Where `cspell link` writes, now and in older versions. */
  readonly cspell: readonly string[];
}

const NAME = 'spellsense';

export async function userFolders(): Promise<UserFolders> {
  const home = homeFolder();
  // The library fails to load where there is no home.
  const library = isUnderNoHome(home) ? undefined : (await import('env-paths')).default;
  const [own, cspell] = [NAME, 'cspell'].map((name) => library?.(name, { suffix: '' }));
  const byPlatform: Partial<Record<string, string>> = { darwin: own?.data, win32: own && dirname(own.config) };
  const { XDG_CONFIG_HOME: settings, XDG_CACHE_HOME: cache } = process.env;
  // The XDG variables count on every platform, and only if they are absolute.
  const first = (...paths: (string | undefined)[]): string => paths.find((path) => path && isAbsolute(path)) ?? home;
  const xdgSettings = first(settings, join(home, '.config'));
  return {
    settings: first(settings && join(settings, NAME), byPlatform[process.platform], join(xdgSettings, NAME)),
    cache: first(cache && join(cache, NAME), own?.cache, join(home, '.cache', NAME)),
    cspell: [first(cspell?.config, join(xdgSettings, 'cspell')), join(xdgSettings, 'configstore')],
  };
}
