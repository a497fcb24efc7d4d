/** A failure whose message is written for the user, and names its cause. */
export class UserError extends Error {}

/** Tells the user of something that was skipped or is wrong, while the rest goes on. */
export type Warn = (message: string) => void;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'part of its path is not a folder',
  EROFS: 'the file system is read-only',
  EBUSY: 'another program has it locked',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would pass the limit on the size of a file',
  ENAMETOOLONG: 'its name is too long',
  ENOSPC: 'the disk is full',
  ELOOP: 'its links form a loop',
};

/** Such as `ENOENT`, for an error of the file system. */
export const codeOf = (error: unknown): string => (error as { code?: string } | undefined)?.code ?? '';

/** An error in words for the user. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return REASONS[codeOf(error)] ?? error.message;
}
