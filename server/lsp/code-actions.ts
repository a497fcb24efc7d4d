/** What can be done about the findings at a place. `action-forms.ts` puts it in a form that the client takes. */
import { CodeActionKind, type CodeActionParams, type Diagnostic } from 'vscode-languageserver/node';
import {
  ADD_WORD,
  APPLY_CERTAIN_FIXES,
  type AddWordArgument,
  FIX_ALL_KIND,
  type RenameData,
  SOURCE,
  type Scope,
  TURN_OFF,
  type TurnOffArgument,
} from '../../shared/protocol.ts';
import { needsSentence } from '../../shared/settings.ts';
import type { Task } from '../checker/checker.ts';
import type { Problem, SourceFix } from '../checker/problem.ts';
import type { Edit } from '../checker/ranges.ts';
import { diagnosticOf } from './diagnostics.ts';
import type { OpenDocument } from './open-document.ts';
import { mapInSteps } from '../service/slices.ts';
import { fixesWorthOffering, sureFixOf } from './sure-fixes.ts';

/** A selection may cover thousands of findings, and a menu cannot. */
const MOST_PROBLEMS = 5;
/** With more findings than this, the certain ones are sought only when the user has chosen to fix them. */
const MOST_RANKED_FOR_MENU = 50;
const MOST_FIXES_IN_TITLE = 3;
export const FIX_ALL_TITLE = 'Fix all certain misspellings';

export interface ActionRequest {
  readonly document: OpenDocument;
  readonly problems: readonly Problem[];
  readonly hasWorkspace: boolean;
  /** Whether the client lets a command edit the document. */
  readonly appliesEdits: boolean;
  readonly renamesByProvider: boolean;
}

type Effect = { readonly edits: readonly Edit[] } | { readonly command: string; readonly argument: unknown };

export interface Action {
  readonly title: string;
  readonly effect: Effect;
  /** A quick fix, unless it says otherwise. */
  readonly kind?: string;
  readonly diagnostics?: Diagnostic[];
  readonly isPreferred?: boolean;
  readonly data?: RenameData;
}

const covers = (asked: string, kind: string): boolean => asked === '' || kind === asked || kind.startsWith(`${asked}.`);
const asksForFixAll = ({ context }: CodeActionParams): boolean =>
  context?.only?.some((asked) => covers(asked, FIX_ALL_KIND)) ?? false;
const asksForQuickFixes = ({ context }: CodeActionParams): boolean =>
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
    .map(({ message }) => String(message));
  if (messages.length === 0) return [];
  const inLine = problems.filter((problem) => problem.start <= line.end && problem.end >= line.start);
  return inLine.filter((problem) => messages.some((message) => message.startsWith(problem.message)));
}

function titleOf({ word }: Problem, { text, change }: SourceFix): string {
  if (change?.type === 'insert') return `Insert “${change.word}”`;
  if (change?.type === 'remove') return `Remove “${change.word}”`;
  return `Change “${change?.typed ?? word}” to “${change?.word ?? text}”`;
}

function fixAction({ document }: ActionRequest, problem: Problem, fix: SourceFix): Action {
  const { edits, renames } = fix;
  const effect = { edits };
  if (!renames) return { title: titleOf(problem, fix), effect };
  const { from, to, leavesSome, isTaken } = renames;
  const part = document.isCell ? 'cell' : 'file';
  const exception = leavesSome ? ', except in strings and comments' : '';
  const warning = isTaken ? 'that name is already in use' : undefined;
  const warnings = [warning, `other ${part}s are not changed`].filter(Boolean).join('; ');
  const position = document.source.positionAt(problem.start);
  return {
    title: `Rename “${from}” to “${to}” everywhere in this ${part}${exception} (${warnings})`,
    effect,
    data: { rename: { from, to, position, warning } },
  };
}

function allOccurrencesTitle({ word }: Problem, fixes: readonly SourceFix[]): string {
  const change = `Fix all occurrences: change ${fixes.length} × “${word}”`;
  const texts = [...new Set(fixes.map(({ text }) => `“${text}”`))];
  if (texts.length === 1) return `${change} to ${texts[0]}`;
  if (texts.length > MOST_FIXES_IN_TITLE) return `${change}, each to what fits its sentence`;
  return `${change} to ${texts.join(' or ')}, as each sentence needs`;
}

/** Each occurrence gets the fix that its own menu has first. */
function* allOccurrencesActions({ problems }: ActionRequest, problem: Problem): Task<Action[]> {
  if (problem.isInIdentifier || problem.fixes().length === 0) return [];
  // A real word may be right in its other sentences, but then it is no finding there.
  const occurrences = problems.filter(
    (other) => other.code === problem.code && other.word === problem.word && !other.isInIdentifier,
  );
  const fixes = (yield* mapInSteps(occurrences, (occurrence) => occurrence.fixes().slice(0, 1))).flat();
  if (fixes.length <= 1) return [];
  return [{ title: allOccurrencesTitle(problem, fixes), effect: { edits: fixes.flatMap(({ edits }) => edits) } }];
}

function addWordActions({ document, hasWorkspace }: ActionRequest, { acceptance, dismissal }: Problem): Action[] {
  if (acceptance === undefined) return [];
  const adding = (title: string, word: string, scope: Scope): Action => {
    const argument: AddWordArgument = { word, scope, uri: document.uri };
    return { title: `${title}: “${word}”`, effect: { command: ADD_WORD, argument } };
  };
  if (!acceptance.includes(' ')) {
    const forUser = adding('Add to my words', acceptance, 'user');
    return hasWorkspace ? [adding('Add to workspace words', acceptance, 'workspace'), forUser] : [forUser];
  }
  const scope = hasWorkspace ? 'workspace' : 'user';
  const everywhere = adding('This is always right', acceptance, scope);
  return dismissal && dismissal !== acceptance
    ? [adding('This is right here', dismissal, scope), everywhere]
    : [everywhere];
}

function turnOffActions({ document, hasWorkspace }: ActionRequest, { code }: Problem): Action[] {
  if (!hasWorkspace || !(needsSentence(code) || code === 'repeated-word')) return [];
  const argument: TurnOffArgument = { code, uri: document.uri };
  return [{ title: `Turn off ${code} findings in spellsense.json`, effect: { command: TURN_OFF, argument } }];
}

function* actionsFor(request: ActionRequest, problem: Problem): Task<Action[]> {
  yield* problem.searchFixes();
  const diagnostics = [diagnosticOf(problem, request.document.source, sureFixOf(problem))];
  // Only the language's own provider can make a rename that has no edits.
  const fixes = fixesWorthOffering(problem).filter(({ edits }) => edits.length > 0 || request.renamesByProvider);
  const actions = [
    ...fixes.map((fix, rank) => ({
      ...fixAction(request, problem, fix),
      isPreferred: rank === 0,
    })),
    ...(yield* allOccurrencesActions(request, problem)),
    ...addWordActions(request, problem),
    ...turnOffActions(request, problem),
  ];
  return actions.map((action) => ({ diagnostics, ...action }));
}

/** Less the words whose autocorrection the user has undone. */
export function* certainEdits(document: OpenDocument, problems: readonly Problem[]): Task<Edit[]> {
  const unopposed = problems.filter((problem) => !document.insistsOn(problem));
  return (yield* mapInSteps(unopposed, (problem) => problem.automaticEdit() ?? [])).flat();
}

/** VS Code keeps source actions out of the ordinary menu, so there this is a quick fix. */
function* fixAllInMenu({ document, problems, appliesEdits }: ActionRequest, here: readonly Problem[]): Task<Action[]> {
  if (problems.length > MOST_RANKED_FOR_MENU && appliesEdits)
    return [{ title: FIX_ALL_TITLE, effect: { command: APPLY_CERTAIN_FIXES, argument: { uri: document.uri } } }];
  const edits = yield* certainEdits(document, problems);
  const repeatsFirstFix = edits.length === 1 && here.some(({ start }) => start === edits[0].start);
  return edits.length === 0 || repeatsFirstFix ? [] : [{ title: FIX_ALL_TITLE, effect: { edits } }];
}

export function* actionsAt(request: ActionRequest, params: CodeActionParams): Task<Action[]> {
  const here = asksForQuickFixes(params) ? problemsAt(request, params).slice(0, MOST_PROBLEMS) : [];
  const actions: Action[] = [];
  for (const problem of here) actions.push(...(yield* actionsFor(request, problem)));
  if (asksForFixAll(params)) {
    const edits = yield* certainEdits(request.document, request.problems);
    if (edits.length > 0) actions.push({ title: FIX_ALL_TITLE, kind: FIX_ALL_KIND, effect: { edits } });
  } else if (here.length > 0) actions.push(...(yield* fixAllInMenu(request, here)));
  return actions;
}
