/** Checks on what a client sends, so that a malformed request gets an error that says what is wrong. */
import { fileURLToPath } from 'node:url';
import { ErrorCodes, Position, Range, ResponseError } from 'vscode-languageserver/node';
import type { Scope } from '../../shared/protocol.ts';

export function expect(isValid: unknown, what: string): asserts isValid {
  if (!isValid) throw new ResponseError(ErrorCodes.InvalidParams, `Expected ${what}.`);
}

export function uriIn(params: { textDocument?: { uri?: unknown } } | undefined): string {
  const uri = params?.textDocument?.uri;
  expect(typeof uri === 'string', 'textDocument.uri');
  return uri;
}

export const isScope = (scope: unknown): scope is Scope => scope === 'workspace' || scope === 'user';
export const expectRange = (range: unknown): void => expect(Range.is(range), 'a range');
export const expectPosition = (position: unknown): void => expect(Position.is(position), 'a position');

/** Where a document lies on disk, if it does. A notebook's cell lies in its notebook. */
export function pathOf(uri: string | null | undefined): string | undefined {
  try {
    const path = fileURLToPath(uri?.replace(/^vscode-notebook-cell:(?:\/\/[^/]*)?/, 'file://') ?? '');
    // Clients differ in the case of a drive's letter, and one client may use both.
    return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  } catch {
    return undefined;
  }
}
