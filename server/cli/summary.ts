/** What `check` says at its end. */
import { plural } from '../../shared/plural.ts';
import { HOLD_REASONS } from '../checker/automatic-fix.ts';
import type { FileResult, Mode } from './file-check.ts';

const WORDS_SHOWN = 3;

export function summarise(results: readonly FileResult[], mode: Mode): string {
  const fixes = results.reduce((sum, { fixCount }) => sum + fixCount, 0);
  const findings = results.reduce((sum, result) => sum + result.findings.length, 0);
  const files = results.filter(({ isChecked }) => isChecked).length;
  const found = `${plural(findings, 'finding')} in ${plural(files, 'file')}`;
  if (mode === 'fix') return `${found}; ${plural(fixes, 'other')} fixed.`;
  if (mode === 'diff') return `${found}; ${fixes} can be fixed.`;
  return `${found}.`;
}

/** A line for each reason that kept some findings from being fixed. */
export function heldBackLines(results: readonly FileResult[]): string[] {
  const all = results.flatMap(({ heldBack = [] }) => heldBack);
  const lines = Object.entries(HOLD_REASONS).flatMap(([name, description]) => {
    const words = all.filter(({ reason }) => reason === name).map(({ word }) => `“${word}”`);
    const distinct = [...new Set(words)];
    const examples = [...distinct.slice(0, WORDS_SHOWN), ...(distinct.length > WORDS_SHOWN ? ['…'] : [])];
    return words.length > 0 ? `Held back ${words.length}, ${description}: ${examples.join(', ')}` : [];
  });
  const likely = all.filter(({ isLikely }) => isLikely).length;
  return likely > 0 ? [...lines, `With --unsafe-fixes, ${likely} of them would be fixed.`] : lines;
}
