import { join } from 'node:path';

/** The model's files, in the package's folder `dictionaries`. */
export const modelPathsIn = (folder: string): string[] =>
  ['english.model', 'english.network'].map((name) => join(folder, name));
