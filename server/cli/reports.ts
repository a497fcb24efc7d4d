/** The ways to print findings. Each escapes users' text for its own reader. */
import { isAbsolute, relative, sep } from 'node:path';
import { version } from '../../package.json';
import { CODES, type Code, type Severity } from '../../shared/settings.ts';
import type { FileFinding, FileResult } from './file-check.ts';
import type { OUTPUT_FORMATS } from './options.ts';
import { printable } from './terminal.ts';

type Located = FileFinding & { readonly file: string };

export const findingsIn = (results: readonly FileResult[]): Located[] =>
  results.flatMap(({ name, findings }) => findings.map((finding) => ({ file: name, ...finding })));

const WIDE = /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/gu;
const widthOf = (text: string): number =>
  text
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(WIDE, '..')
    .replace(/[^]/gu, '.').length;
const SHOWN_FIXES = 3;

function asText({ file, line, column, word, code, suggestions, excerpt }: Located): string {
  const [before, marked, after] = [excerpt[0].trimStart(), excerpt[1], excerpt[2]].map(printable);
  const fixes = suggestions.length > 0 ? ` → ${suggestions.slice(0, SHOWN_FIXES).join(', ')}` : '';
  const paint = (text: string): string =>
    process.stdout.isTTY && process.stdout.hasColors() ? `\x1B[1;31m${text}\x1B[0m` : text;
  const heading = printable(`${file}:${line}:${column}: ${word}${fixes} [${code}]`);
  const quotation = before + paint(marked) + after;
  const underline = ' '.repeat(widthOf(before)) + paint('^'.repeat(widthOf(marked)));
  return `${heading}\n  | ${quotation}\n  | ${underline}\n`;
}

const withFixes = ({ message, suggestions }: Located): string =>
  suggestions.length > 0 ? `${message} Try: ${suggestions.slice(0, SHOWN_FIXES).join(', ')}` : message;
const fromHere = (file: string): string =>
  (isAbsolute(file) ? relative('.', file) : file).split(sep).join('/').replace(/^\.\//, '');
const levelOf = (severity: Severity, lowest: string): string =>
  severity === 'error' || severity === 'warning' ? severity : lowest;

function asGithub(finding: Located): string {
  const escape = (text: string, special: RegExp): string => printable(text.replace(special, encodeURIComponent));
  const { file, line, endLine, column: col, endColumn, code, severity } = finding;
  const properties = Object.entries({
    file: fromHere(file),
    line,
    endLine,
    ...(line === endLine && { col, endColumn }),
    title: `spellsense ${code}`,
  }).map(([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`);
  return `::${levelOf(severity, 'notice')} ${properties.join(',')}::${escape(withFixes(finding), /[%\r\n]/g)}\n`;
}

const RULES: Readonly<Record<Code, string>> = {
  'non-word': 'A word that is not in the lexicon.',
  'real-word': 'A word that does not fit its sentence.',
  'repeated-word': 'A word that is written twice.',
  'forbidden-word': 'A word that the settings forbid.',
};

function asSarif(findings: readonly Located[]): object {
  const results = findings.map((finding) => ({
    ruleId: finding.code,
    level: levelOf(finding.severity, 'note'),
    // In SARIF, brackets make links and braces make placeholders.
    message: {
      text: withFixes(finding)
        .replace(/[[\]\\]/g, '\\$&')
        .replace(/[{}]/g, '$&$&'),
    },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: fromHere(finding.file).split('/').map(encodeURIComponent).join('/') },
          region: {
            startLine: finding.line,
            startColumn: finding.column,
            endLine: finding.endLine,
            endColumn: finding.endColumn,
          },
        },
      },
    ],
    properties: {
      word: finding.word,
      suggestions: finding.suggestions,
      confidence: Number(finding.confidence.toFixed(3)),
    },
  }));
  const driver = {
    name: 'Spellsense',
    version,
    rules: CODES.map((id) => ({ id, shortDescription: { text: RULES[id] } })),
  };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  };
}

const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

export const PRINTERS: Record<(typeof OUTPUT_FORMATS)[number], (findings: readonly Located[]) => string> = {
  text: (findings) => findings.map(asText).join(''),
  json: (findings) =>
    json(
      findings.map(({ file, line, column, word, code, suggestions }) => ({
        file,
        line,
        column,
        word,
        code,
        suggestions,
      })),
    ),
  sarif: (findings) => json(asSarif(findings)),
  github: (findings) => findings.map(asGithub).join(''),
};

/** The unknown words, commonest first, with each count as a comment: the output is a word list as it stands. */
export function wordListOf(findings: readonly Located[]): string {
  const words = new Map<string, { spelling: string; count: number }>();
  for (const { code, acceptance } of findings) {
    if (code !== 'non-word' || !acceptance || acceptance.includes(' ')) continue;
    const key = acceptance.toLowerCase();
    const { spelling, count } = words.get(key) ?? { spelling: acceptance, count: 0 };
    words.set(key, { spelling: acceptance === key ? key : spelling, count: count + 1 });
  }
  return [...words]
    .sort(([a, first], [b, second]) => second.count - first.count || (a < b ? -1 : 1))
    .map(([, { spelling, count }]) => `${spelling} # ${count}\n`)
    .join('');
}
