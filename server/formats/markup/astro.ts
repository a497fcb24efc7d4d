import { readEmbedded, segmentedFormat } from '../core/segments.ts';
import type { Format } from '../format.ts';
import { typescriptReader } from '../programming/javascript.ts';
import { readExpressions } from './astro-expressions.ts';
import { htmlReaderWith } from './html.ts';

const OPENING_FENCE = /^\s*---(?=\s)/;
const CLOSING_FENCE = /(?<=[\r\n])---[ \t]*(?=[\r\n]|$)/;
const markupReader = htmlReaderWith(typescriptReader);

/** TypeScript between two fences, then markup. A component is short, and is read whole. */
export const format: Format = segmentedFormat({
  initial: null,
  *read(sink, source) {
    const scriptStart = OPENING_FENCE.exec(source)?.[0].length;
    let markupStart = 0;
    if (scriptStart !== undefined) {
      const fence = CLOSING_FENCE.exec(source.slice(scriptStart));
      const scriptEnd = fence ? scriptStart + fence.index : source.length;
      yield* readEmbedded(typescriptReader, sink.from(scriptStart), source.slice(scriptStart, scriptEnd));
      markupStart = scriptEnd + (fence?.[0].length ?? 0);
    }
    const markup = yield* readExpressions(sink.from(markupStart), source.slice(markupStart));
    yield* readEmbedded(markupReader, sink.from(markupStart), markup);
    return { end: source.length, reach: source.length, state: null };
  },
});
