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

export function diagnosticOf(problem: Problem, source: SourceText): Diagnostic {
  return {
    range: source.rangeOf(problem),
    severity: SEVERITIES[problem.severity],
    code: problem.code,
    source: SOURCE,
    message: problem.message,
  };
}
