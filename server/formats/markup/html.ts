import { parser } from '@lezer/html';
import type { Range } from '../../engine/span.ts';
import { readEmbedded, segmentedFormat, type SegmentReader } from '../core/segments.ts';
import { wordSet } from '../core/word-set.ts';
import type { Format } from '../format.ts';
import { treeReader, type TreeState } from '../tree/tree-reader.ts';
import { canCutBeforeElement, readElements } from './elements.ts';

/** Scripts are skipped unless there is a reader for them. */
export function htmlReaderWith(scriptReader: SegmentReader<TreeState> | undefined): SegmentReader<TreeState> {
  return treeReader({
    parser: parser.configure({ dialect: 'selfClosing' }),
    containers: wordSet('Element'),
    flat: true,
    canCutBefore: canCutBeforeElement,
    *extract(sink, text, tree, range) {
      const scripts: Range[] = [];
      yield* readElements(sink, text, tree, range, { accepts: () => true, onScript: (script) => scripts.push(script) });
      if (!scriptReader) return;
      for (const { start, end } of scripts) yield* readEmbedded(scriptReader, sink.from(start), text.slice(start, end));
    },
  });
}

export const htmlReader: SegmentReader<TreeState> = htmlReaderWith(undefined);
export const format: Format = segmentedFormat(htmlReader);
