/** Gathers one file's facts in a quick pass. They depend on its path and its text alone, and on no setting. */
import type { Task } from '../../engine/common/task.ts';
import { Sign } from '../../engine/usage/facts.ts';
import { ProjectIndex } from '../../engine/usage/project-index.ts';
import { type Questions, answersTo, emptyLog, questionsIn } from '../../engine/usage/questions.ts';
import type { ProjectPlace } from '../../engine/usage/signs.ts';
import { formatNameFor } from '../../formats/registry.ts';
import { FileNotes, type NameReader } from './file-notes.ts';
import { NAMED_PACKAGE, asidesOf, asidesOfManifest } from './rough-syntax.ts';

export { ProjectIndex, type ProjectPlace, type Questions, answersTo, emptyLog, questionsIn };

/** Captures a fenced block or a code span. The rest are addresses, which are not text either. */
const CODE_IN_TEXT = new RegExp(
  [
    // A fence that a sentence mentions opens nothing.
    /((?:```|(?<!~)~~~(?!~))(?<=(?:^|\n)[^A-Za-z\n]{3,40})[^]*?(?:\n[ \t]*(?:```|~~~)|$))/,
    /(``?[^`\n]{1,200}``?(?![_`])|<code>[^<]{1,200})/,
    /\]\([^)\s]{1,300}|https?:\/\/\S+/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
/** Code seldom has such a word between two others. Text that was taken for code usually has. */
const SENTENCE = /[a-z,] (?:the|an?|to|of|be|is|are|that|will|can|your?|we|it|and|with|on|or|not) [a-z]/i;
/** In running text, a name with a digit or an underscore counts as code. */
const SIGN_OF_CODE = /[\d_]/;
const RUN_WITH_CODE_NAME = /(?<!\S)[^\s\d_]*[\d_]\S*/g;
const SAMPLE_COMMENT = /(?:^|\s)(?:#|\/\/) .*/g;
/** Where a package lives is not its name. */
const HOST = /\b(?:www\.)?[\w-]{1,60}\.(?:com|org|net|io|dev|in)\b/g;
const PROGRAM = /(?:^|\/)(?:s?bin|cmd|exe)\/(\w+)(?:[./]|$)/;
/** What stands before a string that names a module. */
const IMPORT = /\b(?:import|require|require_relative|include|from)\W{0,3}$/;
const IMPORT_REACH = 20;
const FINDING_IN_REPORT =
  /^\S.*:\d+:\d+: .* \[non-word\]\r?$|"(?:code|ruleId|check_name)": ?"(?:spellsense.)?non-word"|(?:title=spellsense |type=")non-word/m;
/** Characters between pauses: about a millisecond. */
const SLICE = 20_000;

/** A file's sentences tell only other files anything, and take most of the time. */
export type Audience = 'all files' | 'itself';

type Take = (text: string) => void;

class FilePass {
  private work = 0;

  constructor(
    private readonly notes: FileNotes,
    private readonly audience: Audience,
  ) {}

  *text(text: string): Task<void> {
    let end = 0;
    for (const { 0: whole, 1: block, 2: span, index } of text.matchAll(CODE_IN_TEXT)) {
      yield* this.inPieces(text.slice(end, index), this.takeText);
      yield* this.inPieces(block?.replace(SAMPLE_COMMENT, '') ?? span ?? '', this.takeSample);
      end = index + whole.length;
    }
    yield* this.inPieces(text.slice(end), this.takeText);
  }

  *code(source: string, asides: RegExp, takeCode: Take, takeLiteral: Take): Task<void> {
    const takeOutsideSentences: Take = (code) => this.sortLines(code, takeCode);
    let end = 0;
    for (const { 0: aside, 1: comment, index } of source.matchAll(asides)) {
      const code = source.slice(end, index);
      yield* this.inPieces(code, takeOutsideSentences);
      if (comment !== undefined || aside.includes(' ')) yield* this.text(aside.replace(/^`|`$/g, '"'));
      else if (IMPORT.test(code.slice(-IMPORT_REACH))) this.notes.addNames(aside, Sign.path);
      else takeLiteral(aside);
      end = index + aside.length;
    }
    yield* this.inPieces(source.slice(end), takeOutsideSentences);
  }

  private readonly takeText: Take = (text) => {
    if (this.audience === 'all files') this.notes.addText(text);
    else if (SIGN_OF_CODE.test(text)) this.notes.addText(text.match(RUN_WITH_CODE_NAME)?.join(' ') ?? '');
  };

  private readonly takeSample: Take = (sample) =>
    this.sortLines(sample, (code) => this.notes.addNames(code, Sign.codeSpan));

  private sortLines(code: string, takeCode: Take): void {
    if (!SENTENCE.test(code)) return takeCode(code);
    for (const line of code.split('\n')) (SENTENCE.test(line) ? this.takeText : takeCode)(line);
  }

  /** Cuts at the ends of lines. */
  private *inPieces(text: string, take: Take): Task<void> {
    for (let start = 0; start < text.length;) {
      const end = text.indexOf('\n', start + SLICE) + 1 || text.length;
      take(text.slice(start, end));
      this.work += end - start;
      start = end;
      if (this.work < SLICE) continue;
      this.work = 0;
      yield;
    }
  }
}

/** A saved report, in any of the formats, lists the very typos that it must not vouch for. */
function isOurReport(text: string): boolean {
  return text.includes('non-word') && FINDING_IN_REPORT.test(text);
}

/** `docs/how-to-run.md` names `docs`. The words of a longer name are only its parts. */
function notePath(notes: FileNotes, path: string): void {
  for (const name of path.split('/')) notes.addNames(/^\.?([^.]*)/.exec(name)![1].replaceAll('-', '_'), Sign.path);
  notes.addNames(PROGRAM.exec(path)?.[1] ?? '', Sign.dependency);
}

/** `path` is within the project, with forward slashes. A file that is not read, such as an image, has no text. */
export function* factsOf(
  names: NameReader,
  path: string,
  text: string,
  audience: Audience = 'all files',
): Task<Int32Array> {
  const notes = new FileNotes(names, text.length);
  const pass = new FilePass(notes, audience);
  const format = formatNameFor({ fileName: path, source: text });
  const ofManifest = asidesOfManifest(path.slice(path.lastIndexOf('/') + 1));
  const ofCode = asidesOf(format);
  const takePackages: Take = (code) => notes.addNames(code.replace(HOST, ' '), Sign.dependency);
  const takeCode: Take = (code) => notes.addCode(code);
  const takeLiteral: Take = (literal) => (literal.includes('/') ? takeCode(literal) : notes.addText(literal));
  notePath(notes, path);
  if (ofManifest) yield* pass.code(text, ofManifest, takePackages, takePackages);
  else if (format === 'data' || isOurReport(text)) return notes.finish();
  else yield* ofCode ? pass.code(text, ofCode, takeCode, takeLiteral) : pass.text(text);
  for (const [, ...packages] of text.matchAll(NAMED_PACKAGE)) takePackages(packages.join(''));
  return notes.finish();
}
