/** The installed package. This module lies one folder below its top, and so do the bundles that have it. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { once } from './engine/common/caches.ts';

export const installed = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Tells this build from every other, so that nothing which another has cached is trusted. */
export const buildId = once(() => readFileSync(installed('dist/build-id'), 'utf8'));
