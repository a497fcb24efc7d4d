import { shell } from '@codemirror/legacy-modes/mode/shell';
import { anyOf, pattern } from '../../engine/common/patterns.ts';
import type { Format } from '../format.ts';
import { correctedMode } from '../stream/corrected-mode.ts';
import { streamFormat } from '../stream/stream-reader.ts';

const STRING_PART = anyOf({
  character: /[^"\\$]|\\.|\$(?![({])/,
  variable: /\$\{[^{}]{0,200}\}/, // ${name}
  command: /\$\((?:[^()]|\([^()]{0,200}\)){0,200}\)/, // $(date)
});

/** Corrected where the mode would hide the rest of a line or a file: `a#b`, `<<-END`, `1 << 2`, `"$(a "b")"`. */
const mode = correctedMode<{ tokens: unknown[] }>(shell, {
  isInCode: (state) => state.tokens.length === 0,
  // A string that is nothing but a command is left to the mode, which finds the strings inside it.
  string: new RegExp(pattern`"(?!\$\()${STRING_PART}*"`, 'y'),
  code: anyOf(
    {
      angleBrackets: /<+/, // 1 << 2
      hashInWord: /(?<=[^\s;(])#/, // a#b
      // The brackets and quotes around `"$(cat <<END` would hide the here-document.
      aroundHereDocument: /"?\$\((?=cat <<[^<])|(?<=^\s{0,40})\)"/,
    },
    'y',
  ),
  hereDocument: /<<-?\s*["'\\]?([A-Za-z_]\w*)["']?(?!\s*\)\))/y,
});

export const format: Format = streamFormat(mode, { strings: { raw: /^'/, phrasesOnly: true } });
