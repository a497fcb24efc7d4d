/** The commands that run in the server, each with the check of its one argument. */
import { TextEdit } from 'vscode-languageserver/node';
import { ADD_WORD, APPLY_CERTAIN_FIXES, APPLY_FIX, TURN_OFF } from '../../shared/protocol.ts';
import { CODES } from '../../shared/settings.ts';
import { expect, isScope } from './params.ts';
import type { Session } from './session.ts';

type Run = (session: Session, argument: Record<string, unknown>) => unknown;

export const COMMANDS: ReadonlyMap<string, Run> = new Map<string, Run>([
  [
    ADD_WORD,
    (session, { word, scope, uri }) => {
      expect(typeof word === 'string' && isScope(scope), 'one argument, { word, scope: "workspace" | "user", uri }');
      return session.addWord({ word, scope, uri: typeof uri === 'string' ? uri : undefined });
    },
  ],
  [
    TURN_OFF,
    (session, { code: named, uri }) => {
      const code = CODES.find((known) => known === named);
      expect(code, `one argument, { code: "${CODES.join('" | "')}", uri }`);
      return session.turnOff({ code, uri: typeof uri === 'string' ? uri : undefined });
    },
  ],
  [
    APPLY_FIX,
    (session, { uri, version, opening, edits }) => {
      const hasEdits = Array.isArray(edits) && edits.every(TextEdit.is);
      expect(
        typeof uri === 'string' && typeof version === 'number' && typeof opening === 'number' && hasEdits,
        'one argument, { uri, version, opening, edits }',
      );
      return session.edits.applyFix({ uri, version, opening, edits });
    },
  ],
  [
    APPLY_CERTAIN_FIXES,
    (session, { uri }) => {
      expect(typeof uri === 'string', 'one argument, { uri }');
      return session.edits.applyCertainFixes(session.service, uri);
    },
  ],
]);
