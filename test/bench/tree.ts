/** A real project to check. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, npmIn } from '../editors/tools.ts';
import { folderWith } from '../support/folders.ts';

/** This release has its docs, code and templates: 1,232 files. */
const PROJECT = { name: 'serverless', version: '2.72.4' };

/** In a new repository, outside our own. */
export function realTree() {
  const archive = join(CACHE, `${PROJECT.name}-${PROJECT.version}.tgz`);
  mkdirSync(CACHE, { recursive: true });
  if (!existsSync(archive)) npmIn(CACHE, ['pack', `${PROJECT.name}@${PROJECT.version}`]);
  const cwd = folderWith();
  execFileSync('tar', ['xf', archive, '--strip-components', '1'], { cwd });
  execFileSync('git', ['init', '--quiet'], { cwd });
  execFileSync('git', ['add', '.'], { cwd, stdio: 'ignore' });
  return cwd;
}

/** In the order that git lists them. */
export const filesOf = (cwd) =>
  execFileSync('git', ['ls-files', '-z'], { cwd, encoding: 'utf8' }).split('\0').filter(Boolean);
