/** What the build and the launcher tell the program. The tests run it without either. */
import { version } from '../../package.json';

/** Of the sources and the model. */
declare const SOURCES_DIGEST: string | undefined;
/** Code that is run from V8's cache cannot import by itself. */
declare const IMPORT_FILE: ((url: string) => Promise<unknown>) | undefined;

/** Tells this build from every other, so that nothing which another has cached is trusted. */
export const BUILD = `${version} ${typeof SOURCES_DIGEST === 'undefined' ? 'unbuilt' : SOURCES_DIGEST}`;

export const importFile = (url: URL): Promise<unknown> =>
  typeof IMPORT_FILE === 'undefined' ? import(url.href) : IMPORT_FILE(url.href);
