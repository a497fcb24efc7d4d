import { perl } from '@codemirror/legacy-modes/mode/perl';
import { withEmbedded } from '../core/embedding.ts';
import { readEmbedded } from '../core/segments.ts';
import type { Format } from '../format.ts';
import { lineMarkupReader } from '../markup/line-markup.ts';
import { POD } from '../markup/line-markups.ts';
import { streamFormat } from '../stream/stream-reader.ts';

const podReader = lineMarkupReader(POD);

/** The mode knows only some of the commands that start documentation. */
export const format: Format = withEmbedded(streamFormat(perl), {
  parts: /^=[a-z][^]*?(?:^=cut\b.*|(?![^]))/gm,
  filler: ' ',
  read: (sink, source, { start, end }) => readEmbedded(podReader, sink.from(start), source.slice(start, end)),
});
