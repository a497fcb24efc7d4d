import { type IndexData, ProjectIndex } from '../../engine/project/word-index.ts';
import type { ProjectPlace } from '../../engine/project/signs.ts';

/** A file's place in its project, as plain data that can be sent to another thread. */
export interface Membership {
  readonly data: IndexData;
  readonly file: string;
}

/** One for each project, so that its files share what is cached for it. */
const INDEXES = new WeakMap<IndexData, ProjectIndex>();

export function placeOf(membership: Membership | undefined): ProjectPlace | undefined {
  if (!membership) return undefined;
  const { data, file } = membership;
  const index = INDEXES.get(data) ?? new ProjectIndex(data);
  INDEXES.set(data, index);
  return { index, file };
}
