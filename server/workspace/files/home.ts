import { devNull, homedir } from 'node:os';

/** Many containers run as a user who has none. Then this is a path under which nothing is found, or can be made. */
export function homeFolder(): string {
  try {
    return homedir() || devNull;
  } catch {
    return devNull;
  }
}

export const isUnderNoHome = (path: string): boolean => path.startsWith(devNull);
