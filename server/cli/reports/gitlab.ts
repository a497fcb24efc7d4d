/** GitLab's Code Quality report. */
import { createHash } from 'node:crypto';
import type { Severity } from '../../../shared/settings.ts';
import { type Located, fromRoot, json, withFixes } from './printers.ts';

const SEVERITIES: Partial<Record<Severity, string>> = { error: 'major', warning: 'minor' };

export function gitlabReport(findings: readonly Located[]): string {
  const repeats = new Map<string, number>();
  const issues = findings.map((finding) => {
    const { code, word, excerpt, line, endLine, severity } = finding;
    const path = fromRoot(finding);
    // GitLab shows one finding for each fingerprint, and takes a new fingerprint for a new finding. So it leaves out
    // the line's number, and counts the repeats.
    const identity = JSON.stringify([path, code, word, excerpt.join('').trim()]);
    const count = (repeats.get(identity) ?? 0) + 1;
    repeats.set(identity, count);
    return {
      type: 'issue',
      check_name: `spellsense/${code}`,
      description: withFixes(finding),
      categories: ['Style'],
      severity: SEVERITIES[severity] ?? 'info',
      fingerprint: createHash('sha256').update(`${identity}${count}`).digest('hex'),
      location: { path, lines: { begin: line, end: endLine } },
    };
  });
  return json(issues);
}
