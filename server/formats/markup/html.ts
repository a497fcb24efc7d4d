import { readListing } from '../code/listing.ts';
import { parser } from '@lezer/html';
import { wordSet } from '../../engine/common/patterns.ts';
import type { Range } from '../../engine/text/span.ts';
import { type SegmentReader, readEmbedded, segmentedFormat } from '../core/segments.ts';
import type { Sink } from '../core/sink.ts';
import type { Format } from '../format.ts';
import { isSafeInHtml } from '../safety/markup.ts';
import { type TreeState, treeReader } from '../tree/tree-reader.ts';
import { tagsForLanguage } from './element-language.ts';
import { canCutBeforeElement, readElements } from './elements.ts';

/** An expression in braces, or in one of Vue's directives. */
const EXPRESSION = /\{[^{}]{0,500}\}|(?<=\s(?:[:@]|v-)[\w:.-]{1,40}=)"[^"]{0,500}"/g;

/** A component's markup uses the names that its script defines. */
function addTemplateNames(sink: Sink, markup: string): void {
  for (const { 0: expression, index: start } of markup.matchAll(EXPRESSION)) {
    for (const { 0: name, index } of expression.matchAll(/[A-Za-z_]\w*/g))
      sink.addName(start + index, start + index + name.length);
  }
}

/** Scripts are read as listings unless there is a reader for them. */
export function htmlReaderWith(scriptReader: SegmentReader<TreeState> | undefined): SegmentReader<TreeState> {
  return treeReader({
    parser: parser.configure({ dialect: 'selfClosing' }),
    containers: wordSet('Element'),
    prefixFor: tagsForLanguage,
    canCutBefore: canCutBeforeElement,
    *extract(sink, text, tree, range) {
      const scripts: Range[] = [];
      yield* readElements(sink, text, tree, range, {
        accepts: () => true,
        safety: isSafeInHtml,
        onScript: (script) => scripts.push(script),
      });
      if (!scriptReader) return scripts.forEach((script) => readListing(sink, text, script, 'slashes'));
      let markupStart = range.start;
      for (const { start, end } of scripts) {
        addTemplateNames(sink.from(markupStart), text.slice(markupStart, start));
        yield* readEmbedded(scriptReader, sink.from(start), text.slice(start, end));
        markupStart = end;
      }
      addTemplateNames(sink.from(markupStart), text.slice(markupStart, range.end));
    },
  });
}

export const htmlReader: SegmentReader<TreeState> = htmlReaderWith(undefined);
export const format: Format = segmentedFormat(htmlReader);
