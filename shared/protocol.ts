/** What the server and its clients say to each other beyond LSP. */

export const SOURCE = 'spellsense';
export const SETTINGS_SECTION = 'spellsense';
export const FIX_ALL_KIND = 'source.fixAll.spellsense';

/** Runs in the server. */
export const ADD_WORD = 'spellsense.addWord';
export type Scope = 'workspace' | 'user';
export interface AddWordArgument {
  readonly word: string;
  readonly scope: Scope;
  readonly uri?: string;
}

/** These run in the VS Code extension. */
export const CLIENT_COMMANDS = {
  'spellsense.toggle': 'Turn Spell Checking On or Off',
  'spellsense.nextFinding': 'Go to Next Finding',
  'spellsense.previousFinding': 'Go to Previous Finding',
  'spellsense.fixAll': 'Fix All Certain Misspellings',
  'spellsense.openWorkspaceWords': 'Open Workspace Words',
  'spellsense.openUserWords': 'Open My Words',
  'spellsense.lookUp': 'Look Up a Word',
  'spellsense.checkWorkspace': 'Check the Workspace',
} as const;

export interface InitializationOptions {
  /** False keeps all that a workspace's own files ask for inside its folders. */
  readonly isTrusted?: boolean;
}

/** `{ scope, uri? }` gives the path of that word list, which is made if it is missing. */
export const WORD_LIST_REQUEST = 'spellsense/wordList';
/** `{ query, uri? }` gives the words that match a pattern with `*`, or else that sound like the query. */
export const LOOK_UP_REQUEST = 'spellsense/lookUp';
/** `{ workDoneToken? }` publishes diagnostics for every file in the workspace, and gives a `WorkspaceSummary`. */
export const CHECK_WORKSPACE_REQUEST = 'spellsense/checkWorkspace';
export interface WorkspaceSummary {
  readonly files: number;
  readonly findings: number;
}
