import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver/node';
import { SOURCE } from '../../shared/protocol.ts';
import type { Problem } from '../checker/problem.ts';
import type { SourceText } from '../workspace/source-text.ts';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
  off: undefined,
};

/** It always begins with the problem's own message. */
function messageOf({ message, code }: Problem, sureFix: string | undefined): string {
  if (sureFix === undefined || message.includes(`“${sureFix}”`)) return message;
  return code === 'forbidden-word' ? `${message} Use “${sureFix}”.` : `${message} Did you mean “${sureFix}”?`;
}

export function diagnosticOf(problem: Problem, source: SourceText, sureFix: string | undefined): Diagnostic {
  return {
    range: source.rangeOf(problem),
    severity: SEVERITIES[problem.severity],
    code: problem.code,
    source: SOURCE,
    message: messageOf(problem, sureFix),
  };
}
