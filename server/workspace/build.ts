import { version } from '../../package.json';

/** esbuild.js puts in a digest of the sources and the model. */
declare const SOURCES_DIGEST: string | undefined;

/** Tells this build from every other, so that nothing which another has cached is trusted. */
export const BUILD = `${version} ${typeof SOURCES_DIGEST === 'undefined' ? 'unbuilt' : SOURCES_DIGEST}`;
