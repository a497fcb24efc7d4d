import { blockFormat } from '../core/blocks.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Format } from '../format.ts';
import { isSafeInPlainText } from '../safety/indented-text.ts';

export const format: Format = blockFormat(null, (sink, source, lines) => {
  const paragraph = new SpanBuilder(sink, source, 'prose').safeWhere(isSafeInPlainText);
  paragraph.copy(lines[0].start, lines[lines.length - 1].end);
  paragraph.flush();
  return null;
});
