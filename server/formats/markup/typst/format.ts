// Typst's own parser recurses, and cannot start in the middle of a document. This reader keeps what is open as data,
// so a segment may end at any depth.
import { endsLongParagraph, endsSegment } from '../../core/cuts.ts';
import { afterLineBreak, isLineBreak, lineEnd } from '../../core/lines.ts';
import { segmentedFormat } from '../../core/segments.ts';
import type { Format } from '../../format.ts';
import { closeEmbedded, endStatement, readCode } from './code.ts';
import { isEmbedded, newFrame, type Frame } from './frames.ts';
import { Scanner } from './scanner.ts';
import { readMarkup, readMaths, skipTooDeep } from './text.ts';

const BLANK_LINE = /[ \t]*(?:[\r\n]|$)/y;
const UNCLOSED = 'A bracket or a formula above is never closed, so some of the text after it was not checked.';

function readStep(scanner: Scanner): void {
  const { mode } = scanner.frame;
  if (mode === 'markup') readMarkup(scanner);
  else if (mode === 'maths') readMaths(scanner);
  else if (mode === 'tooDeep') skipTooDeep(scanner);
  else readCode(scanner);
}

/** Returns whether no sentence runs on to the next line. */
function readLineBreak(scanner: Scanner): boolean {
  if (isEmbedded(scanner.frame) || scanner.frame.mode === 'braces') endStatement(scanner);
  const start = scanner.position;
  scanner.position = afterLineBreak(scanner.source, start);
  const isBlank = scanner.peek(BLANK_LINE) !== null;
  // So a stray `$` hides one paragraph at most.
  if (isBlank && scanner.frame.mode === 'maths' && !scanner.frame.isBlock) scanner.close();
  const { frame, sentence } = scanner;
  if (frame.mode !== 'markup') return scanner.commentEnd !== start;
  if (isBlank || frame.line === 'heading' || frame.line === 'term') sentence?.flush();
  else sentence?.copy(start, scanner.position);
  frame.line = 'start';
  return !sentence?.text && scanner.commentEnd !== start;
}

function finishDocument(scanner: Scanner): void {
  if (isEmbedded(scanner.frame)) closeEmbedded(scanner);
  const hidesText = scanner.frames.some(({ mode, isWordless }) => {
    return isWordless || mode === 'maths' || mode === 'parentheses' || mode === 'braces';
  });
  if (hidesText) scanner.sink.skip(scanner.source.length - 1, UNCLOSED);
}

export const format: Format = segmentedFormat<readonly Frame[]>({
  initial: [newFrame('markup', undefined)],
  *read(sink, source, start, frames) {
    const isAfterMark = source[start] === '\uFEFF';
    const scanner = new Scanner(sink, source, isAfterMark ? start + 1 : start, frames);
    let paragraphStart = start;
    for (let steps = 1; scanner.position < source.length; steps++) {
      if (steps % 1024 === 0) yield;
      if (!isLineBreak(source.charCodeAt(scanner.position))) {
        readStep(scanner);
        continue;
      }
      const mayCut = readLineBreak(scanner) || endsLongParagraph(source, paragraphStart, scanner.position);
      if (!mayCut) continue;
      if (endsSegment(source, start, scanner.position)) break;
      paragraphStart = scanner.position;
    }
    const end = scanner.position;
    if (end === source.length) finishDocument(scanner);
    scanner.flush();
    return { end, reach: lineEnd(source, end), state: scanner.frames };
  },
});
