/** JUnit's XML: a failed test for each finding, a passed one for each clean file, and an error for each failure. */
import type { FileResult } from '../file-check.ts';
import { type Located, findingsIn, fromRoot, withFixes } from './printers.ts';
import { printable } from '../terminal.ts';

const SUITE = 'spellsense';

/** XML cannot hold control characters or half of a surrogate pair, even escaped. */
function escape(text: string): string {
  return printable(text)
    .replace(/[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function element(name: string, attributes: Record<string, string | number>, content = ''): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(String(value))}"`);
  return `<${name}${pairs.join('')}>${content}</${name}>`;
}

const testCase = (classname: string, name: string, outcome?: string): string =>
  element('testcase', { classname, name, time: 0 }, outcome);

/** GitLab shows only the first of two tests with one name, and only the text of a failure. */
function failedCase(finding: Located): string {
  const { line, column, word, code, excerpt, isInName } = finding;
  const file = fromRoot(finding);
  const message = withFixes(finding);
  const place = isInName ? `${file}, at ${excerpt[0].length + 1} in the name` : `${file}:${line}:${column}`;
  const details = [`${place}: ${message}`, excerpt.join('').trim()].map(escape).join('\n');
  return testCase(file, `${place}: ${word} [${code}]`, element('failure', { type: code, message }, details));
}

const brokenCase = (message: string): string =>
  testCase(SUITE, message, element('error', { type: 'failure', message }, escape(message)));

export function junitReport(results: readonly FileResult[], failures: readonly string[]): string {
  const findings = findingsIn(results);
  const clean = results
    .filter((result) => result.isChecked && result.findings.length === 0 && result.failure === undefined)
    .map(({ name, path }) => fromRoot({ file: name, path }));
  const cases = [
    ...findings.map(failedCase),
    ...failures.map(brokenCase),
    ...clean.map((file) => testCase(file, file)),
  ];
  // Jenkins fails a build whose report has no tests.
  if (cases.length === 0) cases.push(testCase(SUITE, 'Nothing to check'));
  const totals = { name: SUITE, tests: cases.length, failures: findings.length, errors: failures.length, time: 0 };
  const suite = element('testsuite', totals, `\n${cases.map((text) => `    ${text}\n`).join('')}  `);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('testsuites', totals, `\n  ${suite}\n`)}\n`;
}
