/** Puts actions and edits in the forms that a client takes. */
import {
  type CodeAction,
  CodeActionKind,
  type Command,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { APPLY_FIX } from '../../shared/protocol.ts';
import type { Edit } from '../checker/ranges.ts';
import type { Abilities } from './abilities.ts';
import type { Action } from './code-actions.ts';
import type { OpenDocument } from './open-document.ts';

/** Edits to one version of a document: the argument of `APPLY_FIX`. */
export interface DocumentEdits {
  readonly uri: string;
  readonly version: number;
  readonly opening: number;
  readonly edits: TextEdit[];
}

export function documentEditsOf(
  { uri, version, opening, source }: OpenDocument,
  edits: readonly Edit[],
): DocumentEdits {
  return { uri, version, opening, edits: edits.map((edit) => ({ range: source.rangeOf(edit), newText: edit.text })) };
}

const plainEdit = ({ uri, edits }: DocumentEdits): WorkspaceEdit => ({ changes: { [uri]: edits } });

/** It names its version where the client takes that, so that it cannot land on text that has moved. */
export function workspaceEditOf({ checksVersions }: Abilities, documentEdits: DocumentEdits): WorkspaceEdit {
  const { uri, version, edits } = documentEdits;
  return checksVersions ? { documentChanges: [{ textDocument: { uri, version }, edits }] } : plainEdit(documentEdits);
}

function commandOf(document: OpenDocument, { title, effect }: Action): Command {
  return 'edits' in effect
    ? { title, command: APPLY_FIX, arguments: [documentEditsOf(document, effect.edits)] }
    : { title, command: effect.command, arguments: [effect.argument] };
}

function literalOf(abilities: Abilities, document: OpenDocument, action: Action): CodeAction {
  const { effect, data, ...described } = action;
  const work =
    'edits' in effect
      ? { edit: workspaceEditOf(abilities, documentEditsOf(document, effect.edits)) }
      : { command: commandOf(document, action) };
  return { kind: CodeActionKind.QuickFix, ...described, ...work, data: abilities.keepsActionData ? data : undefined };
}

export function offered(
  abilities: Abilities,
  document: OpenDocument,
  actions: readonly Action[],
): (CodeAction | Command)[] {
  if (abilities.takesActionLiterals) return actions.map((action) => literalOf(abilities, document, action));
  const possible = actions.filter(({ effect }) => abilities.appliesEdits || !('edits' in effect));
  return possible.map((action) => commandOf(document, action));
}
