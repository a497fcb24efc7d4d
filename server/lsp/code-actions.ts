import { type CodeAction, CodeActionKind, type CodeActionParams, type WorkspaceEdit } from 'vscode-languageserver/node';
import { ADD_WORD, type AddWordArgument, FIX_ALL_KIND, SOURCE, type Scope } from '../../shared/protocol.ts';
import type { Problem, SourceFix } from '../checker/problem.ts';
import type { Edit } from '../checker/ranges.ts';
import { diagnosticOf } from './diagnostics.ts';
import type { OpenDocument } from './open-document.ts';

/** A selection may cover thousands of findings, and a menu cannot. */
const MOST_PROBLEMS = 5;

export interface ActionRequest {
  readonly document: OpenDocument;
  readonly problems: readonly Problem[];
  readonly hasWorkspace: boolean;
  editOf(edits: readonly Edit[]): WorkspaceEdit;
}

const covers = (asked: string, kind: string): boolean => asked === '' || kind === asked || kind.startsWith(`${asked}.`);
export const asksForFixAll = ({ context }: CodeActionParams): boolean =>
  context?.only?.some((asked) => covers(asked, FIX_ALL_KIND)) ?? false;
export const asksForQuickFixes = ({ context }: CodeActionParams): boolean =>
  context?.only?.some((asked) => covers(asked, CodeActionKind.QuickFix)) ?? true;

/** Neovim 0.7 sends diagnostics back with their columns in bytes, so only their line and message are believed. */
function problemsAt(
  { document: { source }, problems }: ActionRequest,
  { range, context }: CodeActionParams,
): Problem[] {
  const { start, end } = source.offsetsOf(range);
  const touched = problems.filter((problem) => problem.start <= end && problem.end >= start);
  if (touched.length > 0) return touched;
  const line = source.lineRange(range.start.line);
  const messages = (context?.diagnostics ?? [])
    .filter((diagnostic) => diagnostic?.source === SOURCE)
    .map(({ message }) => message);
  if (messages.length === 0) return [];
  const inLine = problems.filter((problem) => problem.start <= line.end && problem.end >= line.start);
  return inLine.filter((problem) => messages.includes(problem.message));
}

function titleOf(problem: Problem, { text, renames }: SourceFix, isAlone: boolean): string {
  if (renames) {
    const { from, to, leavesSome, isTaken } = renames;
    const exception = leavesSome ? ', except in strings and comments' : '';
    const warning = isTaken ? ' (that name is already in use)' : '';
    return `Rename “${from}” to “${to}” everywhere in this file${exception}${warning}`;
  }
  return isAlone ? `Change to “${text}”` : `Change “${problem.word}” to “${text}”`;
}

function fixActions({ editOf }: ActionRequest, problem: Problem, isAlone: boolean): CodeAction[] {
  return problem.fixes().map((fix, rank) => ({
    title: titleOf(problem, fix, isAlone),
    edit: editOf(fix.edits),
    isPreferred: rank === 0,
  }));
}

function allOccurrencesActions({ problems, editOf }: ActionRequest, problem: Problem): CodeAction[] {
  const [best] = problem.fixes();
  if (!best || problem.isInIdentifier) return [];
  // A real word may be right in its other sentences, but then it is no finding there.
  const occurrences = problems.filter(
    (other) => other.code === problem.code && other.word === problem.word && !other.isInIdentifier,
  );
  const edits = occurrences.flatMap((occurrence) => occurrence.fixWith(best.text)?.edits ?? []);
  if (edits.length <= 1) return [];
  const title = `Fix all occurrences: change ${edits.length} × “${problem.word}” to “${best.text}”`;
  return [{ title, edit: editOf(edits) }];
}

function addWordActions({ document, hasWorkspace }: ActionRequest, { acceptance: word }: Problem): CodeAction[] {
  if (word === undefined) return [];
  const adding = (label: string, scope: Scope): CodeAction => {
    const argument: AddWordArgument = { word, scope, uri: document.uri };
    const title = `${label}: “${word}”`;
    return { title, command: { title, command: ADD_WORD, arguments: [argument] } };
  };
  if (word.includes(' ')) return [adding('This is right here', hasWorkspace ? 'workspace' : 'user')];
  const forUser = adding('Add to my words', 'user');
  return hasWorkspace ? [adding('Add to workspace words', 'workspace'), forUser] : [forUser];
}

function actionsFor(request: ActionRequest, problem: Problem, isAlone: boolean): CodeAction[] {
  const diagnostics = [diagnosticOf(problem, request.document.source)];
  const actions = [
    ...fixActions(request, problem, isAlone),
    ...allOccurrencesActions(request, problem),
    ...addWordActions(request, problem),
  ];
  return actions.map((action) => ({ kind: CodeActionKind.QuickFix, diagnostics, ...action }));
}

export function quickFixes(request: ActionRequest, params: CodeActionParams): CodeAction[] {
  const problems = problemsAt(request, params).slice(0, MOST_PROBLEMS);
  return problems.flatMap((problem) => actionsFor(request, problem, problems.length === 1));
}

export function fixAll({ problems, editOf }: ActionRequest): CodeAction[] {
  const edits = problems.flatMap((problem) => problem.automaticEdit() ?? []);
  return edits.length === 0 ? [] : [{ title: 'Fix all certain misspellings', kind: FIX_ALL_KIND, edit: editOf(edits) }];
}
