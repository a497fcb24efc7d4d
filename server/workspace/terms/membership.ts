import { type IndexData, ProjectIndex } from '../../engine/project/word-index.ts';
import type { ProjectPlace } from '../../engine/project/signs.ts';

/** A file's place in its project, as plain data that can be sent to another thread. */
export interface Membership {
  readonly data: IndexData;
  readonly file: string;
}

export function placeOf(membership: Membership | undefined): ProjectPlace | undefined {
  return membership && { index: new ProjectIndex(membership.data), file: membership.file };
}
