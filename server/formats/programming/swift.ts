import { swift } from '@codemirror/legacy-modes/mode/swift';
import type { Format } from '../format.ts';
import { correctedMode } from '../stream/corrected-mode.ts';
import { streamFormat } from '../stream/stream-reader.ts';
import { DEFINITIONS } from './definitions.ts';

/** The mode does not know raw strings, or patterns between `#/` and `/#`. */
const mode = correctedMode<{ tokenize: unknown[] }>(swift, {
  isInCode: (state) => state.tokenize.length === 0,
  blocks: ['###', '##', '#'].flatMap((hashes) =>
    ['"""', '/'].map((quote) => ({
      opener: new RegExp(hashes + quote, 'y'),
      rest: new RegExp(`.*?${quote}${hashes}`, 'y'),
    })),
  ),
  string: /(#{1,3})".*?"\1/y,
});

export const format: Format = streamFormat(mode, {
  definitions: DEFINITIONS.swift,
  strings: { raw: /#/, wordless: /['`]/ },
});
