/** Where cspell keeps the user's own configuration, which `cspell link` writes. */
import { homedir } from 'node:os';
import { join } from 'node:path';

/** In the order that cspell tries them. */
export function globalConfigFolders(): string[] {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  const usual = XDG_CONFIG_HOME || join(homedir(), '.config');
  const byPlatform: Partial<Record<string, string>> = {
    darwin: join(homedir(), 'Library', 'Preferences', 'cspell'),
    win32: join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'cspell', 'Config'),
  };
  return [byPlatform[process.platform] ?? join(usual, 'cspell'), join(usual, 'configstore')];
}
