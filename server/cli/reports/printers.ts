/** The ways to print findings. Each escapes users' text for its own reader. */
import { dirname, relative, sep } from 'node:path';
import { version } from '../../../package.json';
import { CODES, type Code, type Severity } from '../../../shared/settings.ts';
import { destinationOf } from '../../node/files/links.ts';
import { repositoryOf } from '../../node/git/repositories.ts';
import { pathWithin } from '../../workspace/files/paths.ts';
import type { FileResult } from '../file-check.ts';
import type { FileFinding } from '../file-finding.ts';
import { printable } from '../terminal.ts';

export type Located = FileFinding & { readonly file: string; readonly path: string | undefined };

export const findingsIn = (results: readonly FileResult[]): Located[] =>
  results.flatMap(({ name, path, findings }) => findings.map((finding) => ({ file: name, path, ...finding })));

const WIDE = /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/gu;
const widthOf = (text: string): number =>
  text
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(WIDE, '..')
    .replace(/[^]/gu, '.').length;
const SHOWN_FIXES = 3;

export function asText({ file, line, column, word, code, suggestions, excerpt, isInName, reason }: Located): string {
  const [before, marked, after] = [excerpt[0].trimStart(), excerpt[1], excerpt[2]].map(printable);
  const fixes = suggestions.length > 0 ? ` → ${suggestions.slice(0, SHOWN_FIXES).join(', ')}` : '';
  const paint = (text: string): string =>
    process.stdout.isTTY && process.stdout.hasColors() ? `\x1B[1;31m${text}\x1B[0m` : text;
  const heading = printable(`${file}:${line}:${column}: ${word}${fixes} [${code}]${isInName ? ' in the name' : ''}`);
  const quotation = before + paint(marked) + after;
  const underline = ' '.repeat(widthOf(before)) + paint('^'.repeat(widthOf(marked)));
  return `${heading}\n  | ${quotation}\n  | ${underline}${reason ? ` ${printable(reason)}` : ''}\n`;
}

export const withFixes = ({ message, suggestions }: Located): string =>
  suggestions.length > 0 ? `${message} Try: ${suggestions.slice(0, SHOWN_FIXES).join(', ')}` : message;
export const fromRoot = ({ file, path }: Pick<Located, 'file' | 'path'>): string =>
  path === undefined ? file : repositoryPathOf(path);
const levelOf = (severity: Severity, lowest: string): string =>
  severity === 'error' || severity === 'warning' ? severity : lowest;

function asGithub(finding: Located): string {
  const escape = (text: string, special: RegExp): string => printable(text.replace(special, encodeURIComponent));
  const { line, endLine, column: col, endColumn, code, severity } = finding;
  const properties = Object.entries({
    file: fromRoot(finding),
    line,
    endLine,
    ...(line === endLine && { col, endColumn }),
    title: `spellsense ${code}`,
  }).map(([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`);
  return `::${levelOf(severity, 'notice')} ${properties.join(',')}::${escape(withFixes(finding), /[%\r\n]/g)}\n`;
}

const IF_RIGHT = 'If it is right, add it with its neighbours as one line to .spellsense-words.txt.';
/** GitHub requires all three texts. */
const RULES: Readonly<Record<Code, { summary: string; description: string; help: string }>> = {
  'non-word': {
    summary: 'A word that is not in the lexicon.',
    description: "The word is unknown, lacks its capital, is another dialect's, or has a misplaced space.",
    help: 'Correct the word. If it is right, add it to .spellsense-words.txt.',
  },
  'real-word': {
    summary: 'A word that does not fit its sentence.',
    description: 'The word exists, but one that is spelled much like it fits the sentence far better.',
    help: `Correct the word. ${IF_RIGHT}`,
  },
  'word-form': {
    summary: 'A word with the wrong ending.',
    description: 'Another form of the word fits the sentence far better.',
    help: `Correct the word. ${IF_RIGHT}`,
  },
  'missing-word': {
    summary: 'A word that was left out.',
    description: 'The sentence reads far better with a small word between these two.',
    help: 'Insert the word. If the text is right, add the two words as one line to .spellsense-words.txt.',
  },
  'extra-word': {
    summary: 'A word that was left in.',
    description: 'The sentence reads far better without this small word.',
    help: `Remove the word. ${IF_RIGHT}`,
  },
  'repeated-word': {
    summary: 'A word that is written twice.',
    description: 'The same word stands twice in a row.',
    help: 'Delete one. If both are meant, put spellsense:disable-line on the line.',
  },
  'forbidden-word': {
    summary: 'A word that the settings forbid.',
    description: "The project's settings or word lists forbid this word or phrase.",
    help: 'Use another word, or list this one under ignoreWords in spellsense.json.',
  },
  inconsistent: {
    summary: 'The rarer of two spellings.',
    description: 'The project spells this word another way more often, or it is a name with the wrong capitals.',
    help: 'Use the other spelling. If both are meant, add this one to .spellsense-words.txt.',
  },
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
          artifactLocation: { uri: fromRoot(finding).split('/').map(encodeURIComponent).join('/') },
          region: {
            startLine: finding.line,
            startColumn: finding.column,
            endLine: finding.endLine,
            endColumn: finding.endColumn,
          },
        },
      },
    ],
    partialFingerprints: { primaryLocationLineHash: finding.lineHash },
    properties: {
      word: finding.word,
      suggestions: finding.suggestions,
      confidence: rounded(finding.confidence),
    },
  }));
  const driver = {
    name: 'Spellsense',
    version,
    rules: CODES.map((id) => ({
      id,
      shortDescription: { text: RULES[id].summary },
      fullDescription: { text: RULES[id].description },
      help: { text: RULES[id].help },
    })),
  };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  };
}

/** GitHub rejects a SARIF run with more. */
const MOST_SARIF_RESULTS = 25_000;

export function limitNotices(format: string, { length }: readonly unknown[]): string[] {
  if (format !== 'sarif' || length <= MOST_SARIF_RESULTS) return [];
  const [found, most] = [length, MOST_SARIF_RESULTS].map((count) => count.toLocaleString('en'));
  return [`The report has ${found} results, and GitHub rejects one with more than ${most}. Check fewer files.`];
}

export const rounded = (chance: number): number => Number(chance.toFixed(3));

function asJson(finding: Located): object {
  const { file, line, column, endLine, endColumn, word, code, severity, message, suggestions } = finding;
  return {
    ...{ file, line, column, endLine, endColumn, word, code, severity, message, suggestions },
    // Down, so that a finding passes `--min-confidence` at the figure that it shows.
    confidence: Math.floor(1000 * finding.confidence) / 1000,
    automatic: finding.isAutomatic === true,
    ...(finding.isInName && { inName: true }),
  };
}

export const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

export const PRINTERS: Record<'text' | 'json' | 'sarif' | 'github', (findings: readonly Located[]) => string> = {
  text: (findings) => findings.map(asText).join(''),
  json: (findings) => json(findings.map(asJson)),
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

/** A file as GitHub knows it: from its repository's root, with links followed. */
export function repositoryPathOf(path: string): string {
  const real = destinationOf(path);
  const here = destinationOf(process.cwd());
  // A checkout that was made without git has no `.git`.
  const { GITHUB_WORKSPACE: checkout } = process.env;
  const roots = [repositoryOf(here), repositoryOf(dirname(real)), checkout && destinationOf(checkout)];
  const root = roots.find((folder) => folder && pathWithin(folder, real) !== undefined) ?? here;
  return relative(root, real).split(sep).join('/');
}
