/** Asks the editor to change a document. */
import { type Connection, MessageType } from 'vscode-languageserver/node';
import { UserError } from '../checker/errors.ts';
import type { Edit } from '../checker/ranges.ts';
import type { Service } from '../service/service.ts';
import type { Abilities } from './abilities.ts';
import { type DocumentEdits, documentEditsOf, workspaceEditOf } from './action-forms.ts';
import { FIX_ALL_TITLE, certainEdits } from './code-actions.ts';
import { showMessage } from './connection.ts';
import type { OpenDocument } from './open-document.ts';

const TAKES_NO_EDITS = 'this editor does not say that it takes edits from a server (workspace.applyEdit)';
const TEXT_HAS_CHANGED = 'The fix was not made, because the text has changed since it was offered.';

export class EditSender {
  constructor(
    private readonly connection: Connection,
    private readonly abilities: Abilities,
    private readonly documents: ReadonlyMap<string, OpenDocument>,
  ) {}

  correct(document: OpenDocument, edits: readonly Edit[], warn: (message: string) => void): void {
    if (!this.abilities.appliesEdits) return warn(`Autocorrect cannot work: ${TAKES_NO_EDITS}.`);
    const edit = workspaceEditOf(this.abilities, documentEditsOf(document, edits));
    // A client refuses an edit that the typist has overtaken, and then the squiggle is enough.
    this.connection.workspace.applyEdit({ label: 'Autocorrect', edit }).catch(() => undefined);
  }

  async applyFix(documentEdits: DocumentEdits, label = 'Fix spelling'): Promise<void> {
    if (!this.abilities.appliesEdits) throw new UserError(`The fix was not made: ${TAKES_NO_EDITS}.`);
    const { version, opening } = this.documents.get(documentEdits.uri) ?? {};
    if (version !== documentEdits.version || opening !== documentEdits.opening) throw new UserError(TEXT_HAS_CHANGED);
    const result = await this.connection.workspace.applyEdit({
      label,
      edit: workspaceEditOf(this.abilities, documentEdits),
    });
    if (result?.applied === false)
      throw new UserError(`The editor did not make the fix: ${result.failureReason ?? 'it gave no reason'}.`);
  }

  async applyCertainFixes(service: Service, uri: string): Promise<void> {
    const document = this.documents.get(uri);
    if (!document) throw new UserError(`Cannot fix ${uri}: it is not open.`);
    const checked = await document.checked();
    const isWanted = (): boolean => checked !== undefined && document.holds(checked.text);
    const edits = await service.run(certainEdits(document, checked?.report.problems ?? []), isWanted);
    if (!edits || !isWanted()) throw new UserError(TEXT_HAS_CHANGED);
    if (edits.length > 0) await this.applyFix(documentEditsOf(document, edits), FIX_ALL_TITLE);
    else showMessage(this.connection, MessageType.Info, 'No misspelling here is certain enough to fix without asking.');
  }
}
