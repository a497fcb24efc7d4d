import { dirname } from 'node:path';
import { type IndexData, ProjectIndex } from '../../engine/project-index.ts';
import type { ProjectPlace } from '../../engine/project-signs.ts';
import { pathWithin } from '../files/paths.ts';

/** The projects of one run, as plain data that any thread can use. */
export interface ProjectsRead {
  /** By folder. */
  readonly roots: Map<string, string | undefined>;
  /** By root. */
  readonly indexes: Map<string, IndexData>;
}

export function placeIn({ roots, indexes }: ProjectsRead, path: string): ProjectPlace | undefined {
  const root = roots.get(dirname(path));
  const data = root === undefined ? undefined : indexes.get(root);
  return data && { index: new ProjectIndex(data), file: pathWithin(root as string, path) as string };
}
