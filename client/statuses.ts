import { type Disposable, EventEmitter, type TextDocument, window, workspace } from 'vscode';
import { type LanguageClient, State } from 'vscode-languageclient/node';
import { plural } from '../shared/plural.ts';
import { type DocumentStatus, STATUS_NOTIFICATION, type SkipReason } from '../shared/protocol.ts';
import { findingsIn } from './findings.ts';
import { isEnabledFor } from './switches.ts';

/** Where people write. Output panels, old revisions and the like are left alone. */
export const SCHEMES = [
  'file',
  'untitled',
  'vscode-notebook-cell',
  'vscode-scm',
  'vscode-userdata',
  'vscode-vfs',
  'comment',
];

export interface Description {
  readonly icon: string;
  /** A word or two, for the status bar. */
  readonly label: string;
  readonly explanation: string;
}

const notChecked = (label: string, reason: string): Description => ({
  icon: 'circle-slash',
  label,
  explanation: `Not checked: ${reason}.`,
});

function describeSkipped(document: TextDocument, skipped: SkipReason, notices: readonly string[]): Description {
  switch (skipped) {
    case 'off':
      return isEnabledFor(document)
        ? notChecked('off', 'spellsense.json or cspell’s settings turn it off')
        : notChecked('off', 'it is turned off in your settings');
    case 'ignored':
      return notChecked('ignored', 'the settings leave it out, or it holds spelling settings or words');
    case 'data':
      return notChecked('not text', 'it is data, such as a log, a table or a lock file');
    case 'too-long':
      return { icon: 'circle-slash', label: 'too large', explanation: notices.join(' ') };
    case 'failed':
      return { icon: 'error', label: 'failed', explanation: notices.join(' ') };
  }
}

/** What the server last said of each open document. */
export class Statuses implements Disposable {
  private readonly byUri = new Map<string, DocumentStatus>();
  private readonly changes = new EventEmitter<void>();
  private readonly listeners: Disposable[];
  private hasStopped = false;
  readonly onDidChange = this.changes.event;

  constructor(client: LanguageClient) {
    this.listeners = [
      this.changes,
      client.onNotification(STATUS_NOTIFICATION, (status: DocumentStatus) => {
        this.byUri.set(status.uri, status);
        this.changes.fire();
      }),
      client.onDidChangeState(({ newState }) => {
        this.hasStopped = newState !== State.Running && newState !== State.Starting;
        if (this.hasStopped) this.byUri.clear();
        this.changes.fire();
      }),
      workspace.onDidCloseTextDocument(({ uri }) => this.byUri.delete(uri.toString())),
    ];
  }

  describe(document: TextDocument): Description {
    const { uri } = document;
    const status = this.byUri.get(uri.toString());
    if (this.hasStopped)
      return { icon: 'error', label: 'stopped', explanation: 'The server has stopped. Its output channel says why.' };
    if (!SCHEMES.includes(uri.scheme)) return notChecked('not checked', 'it is a view, and not a file that you write');
    if (!status) return { icon: 'loading~spin', label: 'checking', explanation: 'Checking this file.' };
    const { skipped, notices } = status;
    if (skipped) return describeSkipped(document, skipped, notices);
    const count = findingsIn(uri).length;
    const icon = count === 0 ? 'check' : 'book';
    const explanation = [`${plural(count, 'finding')} in this file.`, ...notices].join(' ');
    return { icon: notices.length > 0 ? 'warning' : icon, label: String(count), explanation };
  }

  /** After a switch in the editor's settings was flipped for the active file. */
  warnIfOutranked(): void {
    const switchedBy = this.byUri.get(window.activeTextEditor?.document.uri.toString() ?? '')?.switchedBy;
    if (switchedBy === undefined) return;
    void window.showWarningMessage(
      `The switch does nothing for this file, because "enabled" in ${switchedBy} outranks it.`,
    );
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
  }
}
