/** What the server and its clients say to each other beyond LSP. */
import type { Code } from './settings.ts';

export const SOURCE = 'spellsense';
export const SETTINGS_SECTION = 'spellsense';
/** The sections of an editor's settings that are read. In each, a key such as `[markdown]` holds one language's. */
export const SETTINGS_SECTIONS = [SETTINGS_SECTION, 'cSpell'];
export const FIX_ALL_KIND = 'source.fixAll.spellsense';

/** The languages that a key such as `[markdown][latex]` names. An ordinary key names none. */
export function languagesIn(key: string): string[] {
  return /^(?:\[[^[\]]+\])+$/.test(key) ? key.slice(1, -1).split('][') : [];
}

/** Runs in the server. */
export const ADD_WORD = 'spellsense.addWord';
export type Scope = 'workspace' | 'user';
export interface AddWordArgument {
  readonly word: string;
  readonly scope: Scope;
  readonly uri?: string;
}

/** Runs in the server, and sets a code's severity to "off" in the `spellsense.json` that governs a document. */
export const TURN_OFF = 'spellsense.turnOff';
export interface TurnOffArgument {
  readonly code: Code;
  readonly uri?: string;
}

/** Runs in the server, for clients that take no edits in actions. Its argument is the server's own. */
export const APPLY_FIX = 'spellsense.applyFix';
/** Runs in the server, where there are too many findings to rank for a menu. Its argument is `{ uri }`. */
export const APPLY_CERTAIN_FIXES = 'spellsense.applyCertainFixes';

/** The `data` of an action that renames an identifier, with which a client can rename it in other files too. */
export interface RenameData {
  readonly rename: {
    readonly from: string;
    readonly to: string;
    readonly position: { readonly line: number; readonly character: number };
    /** What the action's title must still say, whoever makes the edit. */
    readonly warning?: string;
  };
}

/** These run in the VS Code extension. */
export const CLIENT_COMMANDS = {
  'spellsense.toggle': 'Turn Spell Checking On or Off',
  'spellsense.showMenu': 'Show the Menu',
  'spellsense.pickLanguages': 'Choose the Languages',
  'spellsense.nextFinding': 'Go to Next Finding',
  'spellsense.previousFinding': 'Go to Previous Finding',
  'spellsense.showFixes': 'Show the Fixes',
  'spellsense.fixAll': 'Fix All Certain Misspellings',
  'spellsense.openWorkspaceWords': 'Open Workspace Words',
  'spellsense.openUserWords': 'Open My Words',
  'spellsense.lookUp': 'Look Up a Word',
  'spellsense.synonyms': 'Synonyms',
  'spellsense.checkWorkspace': 'Check the Workspace',
  'spellsense.clearWorkspace': 'Clear the Findings of Closed Files',
} as const;

export interface InitializationOptions {
  /** False keeps all that a workspace's own files ask for inside its folders. */
  readonly isTrusted?: boolean;
  /** Asks for `STATUS_NOTIFICATION`. */
  readonly showsStatus?: boolean;
  /** The client never joins keystrokes, so a whole word in one change was pasted, and is not autocorrected. */
  readonly sendsEachKey?: boolean;
  /** The client asks by `SYNONYMS_REQUEST`, so synonyms are kept out of its code actions. */
  readonly listsSynonyms?: boolean;
  /** The client hands each `RenameData` to the language's rename provider, and drops an action without edits if it has none. */
  readonly renamesByProvider?: boolean;
}

/** Sent with a `DocumentStatus` after an open document's first check, and whenever that status changes. */
export const STATUS_NOTIFICATION = 'spellsense/status';
export type SkipReason = 'off' | 'ignored' | 'data' | 'too-long' | 'failed';
export interface DocumentStatus {
  readonly uri: string;
  /** Why none of the document is checked. */
  readonly skipped?: SkipReason;
  /** What was skipped, and how to have it checked. */
  readonly notices: readonly string[];
  /** The settings that turn it on or off, if they outrank the editor's. */
  readonly switchedBy?: string;
}

/** `{ scope, uri? }` gives the path of that word list, which is made if it is missing. */
export const WORD_LIST_REQUEST = 'spellsense/wordList';
/** `{ uri? }` gives a `LanguageOffer`. */
export const LANGUAGES_REQUEST = 'spellsense/languages';
export interface LanguageOffer {
  readonly choices: readonly { readonly tag: string; readonly name: string }[];
  readonly chosen: readonly string[];
  /** The settings that name the languages, if they outrank the editor's. */
  readonly decidedBy?: string;
}
/**
 * `{ query, uri?, like? }` gives the words that match a pattern with `*`, or else that sound like the query. They take
 * the capitals of the word `like`.
 */
export const LOOK_UP_REQUEST = 'spellsense/lookUp';
/** `{ textDocument, range }` gives the `SynonymList` of the word that holds the range, or null if none does. */
export const SYNONYMS_REQUEST = 'spellsense/synonyms';
export interface SynonymList<Edit> {
  readonly word: string;
  /** Best first, each with the `TextEdit`s that put it in the word's place. */
  readonly synonyms: readonly { readonly text: string; readonly partOfSpeech: string; readonly edits: Edit[] }[];
}
/**
 * `{ workDoneToken? }` publishes diagnostics for every file in the workspace, and gives a `WorkspaceSummary`. They are
 * kept up to date from then on.
 */
export const CHECK_WORKSPACE_REQUEST = 'spellsense/checkWorkspace';
export interface WorkspaceSummary {
  readonly files: number;
  readonly findings: number;
}

/** Takes back the diagnostics of the files that are not open, and stops following them. */
export const CLEAR_WORKSPACE_REQUEST = 'spellsense/clearWorkspace';
