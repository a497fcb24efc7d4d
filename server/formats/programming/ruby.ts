import { ruby } from '@codemirror/legacy-modes/mode/ruby';
import { anyOf } from '../../engine/common/patterns.ts';
import type { Format } from '../format.ts';
import { correctedMode } from '../stream/corrected-mode.ts';
import { streamFormat } from '../stream/stream-reader.ts';
import { DEFINITIONS } from './definitions.ts';

/** The mode knows only the here-documents that end their line, and reads on past `__END__`. */
const mode = correctedMode<{ tokenize: unknown[] }>(ruby, {
  isInCode: (state) => state.tokenize.length === 1,
  string: anyOf(
    {
      doubleQuoted: /"(?:[^"\\#]|\\.|#(?!\{)|#\{(?:[^{}]|\{[^{}]{0,200}\}){0,200}\})*"/, // "a #{b["c"]}"
      percent: /%Q\{(?:[^{}]|\{[^{}]{0,200}\})*\}/, // %Q{a #{b}}
    },
    'y',
  ),
  end: /^__END__$/y,
  hereDocument: /(?<![\w)\]])<<(?:[-~]|(?=["']?[A-Z]))["'`]?([A-Za-z_]\w*)["'`]?/y,
});

export const format: Format = streamFormat(mode, {
  definitions: DEFINITIONS.ruby,
  strings: { apostrophe: "\\'", wordless: /`/ },
});
