/**
 * All that the workspace and the service need from the machine. Every answer may be slow, as it is in a browser.
 * `server/node/host.ts` is Node's.
 */
import type { Warn } from '../checker/errors.ts';
import type { MatchPattern } from '../checker/patterns.ts';
import type { Hunspell } from '../engine/hunspell/dictionary.ts';
import type { Model } from '../engine/model/model.ts';
import type { Thesaurus } from '../engine/thesaurus/thesaurus.ts';
import type { IndexData } from '../engine/usage/project-index.ts';

export interface FileInfo {
  readonly isFile: boolean;
  readonly size: number;
  /** In milliseconds since 1970. */
  readonly modified: number;
  /** It changes whenever the file does, or for a folder whenever a file in it comes or goes. */
  readonly stamp: string;
}

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly hasBom: boolean;
  /** A guess that is wrong would damage the file, so then it is never written. */
  readonly isGuess?: boolean;
}

export interface DocumentFile {
  readonly bytes: Uint8Array;
  readonly content: Decoded;
}

/** Paths are absolute. A read that fails rejects, with the `code` ENOENT if the file is missing. */
export interface FileSystem {
  /** Undefined if nothing can be seen there. */
  info(path: string, links?: 'followed' | 'not followed'): Promise<FileInfo | undefined>;
  /** Where a path leads once its links are followed, even if nothing is there yet. */
  destinationOf(path: string): Promise<string>;
  namesIn(folder: string): Promise<string[]>;
  /** For settings and word lists. */
  readText(path: string): Promise<string>;
  /** Undefined if it is binary. `encoding` is the one that the settings name, or empty. */
  readDocument(path: string, encoding: string): Promise<DocumentFile | undefined>;
  /** The files of a project that are not ignored, within it, with forward slashes and in a fixed order. */
  projectFiles(root: string, isTrusted: boolean, warn: Warn): Iterable<string> | AsyncIterable<string>;
  /** The file that a URL or a package's name stands for, as seen from a folder. Nothing is loaded. */
  resolveModule(name: string, folder: string): Promise<string | undefined>;
}

export interface Git {
  repositoryOf(folder: string): Promise<string | undefined>;
  /** Gives a test of whether a file is in a submodule. Whoever works within one, as `homes` say, is at home there. */
  submoduleTest(homes: readonly string[]): (path: string) => Promise<boolean>;
  /** What starts a comment in a commit message, if the repository's configuration names a mark. */
  commentMarkIn(folder: string): Promise<string | undefined>;
}

/** What comes with Spellsense. Each is loaded once. */
export interface Assets {
  model(): Promise<Model>;
  thesaurus(): Promise<Thesaurus>;
  /** Gives the same object for as long as the two files stay the same. */
  hunspell(affixPath: string, entryPath: string): Promise<Hunspell>;
}

export interface DictionaryFolder {
  readonly path: string;
  /** Whether each language has a folder of its own in it, as LibreOffice's `dict-de` is. */
  readonly isNested?: boolean;
}

/** Where things are on the machine. */
export interface System {
  readonly cwd: string;
  readonly home: string;
  readonly temporaryFolder: string;
  /** Whether two paths that differ only in their capitals name one file. */
  readonly ignoresCase: boolean;
  /** The user's own word list. */
  readonly userWords: string | undefined;
  /** Where the user's own configuration of cspell may be. */
  readonly cspellFolders: readonly string[];
  /** The user's before the system's. */
  readonly dictionaryFolders: readonly DictionaryFolder[];
}

export interface StoredIndex {
  readonly data: IndexData;
  /** What tells each file's versions apart. */
  readonly stamps: Map<string, string>;
}

/** Keeps projects' indexes from one run to the next. */
export interface IndexStore {
  /** Undefined if it is missing or damaged, and so must be made anew. */
  read(root: string): Promise<StoredIndex | undefined>;
  write(root: string, index: StoredIndex): Promise<void>;
}

export interface Host {
  readonly files: FileSystem;
  readonly git: Git;
  readonly assets: Assets;
  readonly system: System;
  readonly indexes?: IndexStore;
  readonly matchPattern: MatchPattern;
  /** Lets the events that are waiting be handled. */
  nextTurn(): Promise<unknown>;
}
