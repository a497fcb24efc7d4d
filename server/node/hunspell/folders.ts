/** Where Hunspell dictionaries are usually kept. */
import { delimiter, isAbsolute, join } from 'node:path';
import type { DictionaryFolder } from '../../workspace/host.ts';
import { homeFolder } from '../user-folders.ts';

type Environment = Readonly<Record<string, string | undefined>>;

const listed = (variable: string | undefined): string[] => (variable ?? '').split(delimiter).filter(isAbsolute);
const flat = (paths: readonly string[]): DictionaryFolder[] => paths.map((path) => ({ path }));

function onUnix({ XDG_DATA_HOME, XDG_DATA_DIRS }: Environment): DictionaryFolder[] {
  const [own = join(homeFolder(), '.local/share')] = listed(XDG_DATA_HOME);
  // A snap or a Nix shell sets the variable without the system's own folders.
  const shared = new Set([...listed(XDG_DATA_DIRS), '/usr/local/share', '/usr/share']);
  const names = ['hunspell', 'myspell', 'myspell/dicts'];
  return flat([own, ...shared].flatMap((folder) => names.map((name) => join(folder, name))));
}

function onMac(environment: Environment): DictionaryFolder[] {
  return [
    ...flat([join(homeFolder(), 'Library/Spelling'), '/Library/Spelling', '/opt/homebrew/share/hunspell']),
    ...flat(['/opt/local/share/hunspell']),
    ...onUnix(environment),
    { path: '/Applications/LibreOffice.app/Contents/Resources/extensions', isNested: true },
  ];
}

function onWindows({ APPDATA, LOCALAPPDATA, ProgramData, ProgramFiles }: Environment): DictionaryFolder[] {
  return [
    ...flat([APPDATA, LOCALAPPDATA, ProgramData].flatMap((folder) => (folder ? join(folder, 'hunspell') : []))),
    { path: 'C:\\Hunspell' },
    { path: join(ProgramFiles ?? 'C:\\Program Files', 'LibreOffice', 'share', 'extensions'), isNested: true },
  ];
}

/** The user's before the system's. */
export function usualFolders(
  own: string,
  platform = process.platform,
  environment: Environment = process.env,
): DictionaryFolder[] {
  const byPlatform: Partial<Record<string, typeof onUnix>> = { darwin: onMac, win32: onWindows };
  return [...flat([...listed(environment.DICPATH), own]), ...(byPlatform[platform] ?? onUnix)(environment)];
}
