import { ProjectIndex, type ProjectPlace } from '../checker/terms/file-facts.ts';
import type { Service } from '../service/service.ts';

/** A file's place in its project, as plain data that can be sent to another thread. */
export interface Membership {
  readonly data: ProjectIndex['data'];
  readonly file: string;
}

/** One for each project, so that its files share what is cached for it. */
const INDEXES = new WeakMap<Membership['data'], ProjectIndex>();

export function placeOf(membership: Membership | undefined): ProjectPlace | undefined {
  if (!membership) return undefined;
  const { data, file } = membership;
  const index = INDEXES.get(data) ?? new ProjectIndex(data);
  INDEXES.set(data, index);
  return { index, file };
}

/** `isOnlyFile` says that the run checks no other. */
export async function membershipOf(
  service: Service,
  path: string,
  isOnlyFile = false,
): Promise<Membership | undefined> {
  const place = await service.readProject({ path, languageId: undefined }, isOnlyFile);
  return place && { data: place.index.data, file: place.file };
}

/** Text that has no name is taken for a file of this one, in the current folder. */
export const UNNAMED_FILE = 'stdin.txt';
