/** Writes the fixes of a run, once all its files have been checked. */
import { reasonOf } from '../workspace/errors.ts';
import { overwrite } from '../workspace/files/overwrite.ts';
import { uninterrupted } from '../workspace/files/uninterrupted.ts';
import type { FileResult } from './file-check.ts';

/** Each result then says what is left in its file, or why that is as it was. */
export async function writeFixes(results: readonly FileResult[]): Promise<void> {
  for (const result of results) {
    const { path, name, rewrite } = result;
    if (!rewrite || path === undefined) continue;
    try {
      await uninterrupted(() => overwrite(path, rewrite.after, rewrite.before));
      result.findings = rewrite.findingsLeft;
      result.fixCount = rewrite.fixCount;
    } catch (error) {
      result.failure = `Cannot fix ${name}: ${reasonOf(error)}.`;
    }
  }
}
