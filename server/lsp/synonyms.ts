/** Synonyms for the word at a place, as a list or as code actions. The thesaurus is loaded by the first such word. */
import {
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type Range,
  type TextEdit,
} from 'vscode-languageserver/node';
import type { SynonymList } from '../../shared/protocol.ts';
import type { SourceSynonyms } from '../checker/synonyms.ts';
import type { Service } from '../service/service.ts';
import { documentEditsOf } from './action-forms.ts';
import type { Action } from './code-actions.ts';
import type { OpenDocument, Outcome } from './open-document.ts';

export const SYNONYM_KIND = CodeActionKind.RefactorRewrite;
/** A menu of actions is shared with other servers, and often chosen from by one digit. */
const MOST_ACTIONS = 8;
const MOST_LISTED = 50;

/**
 * Nearly every word has synonyms, so an answer to a request that a person did not make would keep the bulb lit.
 * A client that does not say who asked must name refactorings, and nothing else.
 */
export function asksForSynonyms({ context }: CodeActionParams): boolean {
  if (context?.triggerKind === CodeActionTriggerKind.Automatic) return false;
  const only = context?.only;
  if (!only) return context?.triggerKind === CodeActionTriggerKind.Invoked;
  const isRefactoring = (kind: string): boolean => String(kind).split('.')[0] === CodeActionKind.Refactor;
  return only.every(isRefactoring) && only.some((kind) => kind === CodeActionKind.Refactor || kind === SYNONYM_KIND);
}

async function synonymsIn(
  service: Service,
  document: OpenDocument,
  checked: Outcome,
  range: Range,
): Promise<SourceSynonyms | undefined> {
  const { synonymsAt, wordAt } = await import('../checker/synonyms.ts');
  if (!checked.profile || !document.holds(checked.text)) return undefined;
  const { speller } = checked.profile;
  const place = wordAt(speller, checked.report.spans, document.source.offsetsOf(range));
  return place && synonymsAt(speller, await service.host.assets.thesaurus(), place);
}

/** None on a finding, whose menu is for mending it. */
export async function synonymActions(
  service: Service,
  document: OpenDocument,
  checked: Outcome,
  range: Range,
): Promise<Action[]> {
  const { start, end } = document.source.offsetsOf(range);
  if (checked.report.problems.some((problem) => problem.start <= end && problem.end >= start)) return [];
  const found = await synonymsIn(service, document, checked, range);
  if (!found) return [];
  return found.synonyms.slice(0, MOST_ACTIONS).map(({ text, edits }) => ({
    title: `Synonym for “${found.word}”: “${text}”`,
    kind: SYNONYM_KIND,
    effect: { edits },
  }));
}

export async function synonymList(
  service: Service,
  document: OpenDocument,
  checked: Outcome,
  range: Range,
): Promise<SynonymList<TextEdit> | null> {
  const found = await synonymsIn(service, document, checked, range);
  if (!found) return null;
  const synonyms = found.synonyms
    .slice(0, MOST_LISTED)
    .map((synonym) => ({ ...synonym, edits: documentEditsOf(document, synonym.edits).edits }));
  return { word: found.word, synonyms };
}
