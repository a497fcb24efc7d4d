import { csharp } from '@codemirror/legacy-modes/mode/clike';
import type { Format } from '../format.ts';
import { correctedMode } from '../stream/corrected-mode.ts';
import { streamFormat } from '../stream/stream-reader.ts';

/** The mode knows neither raw strings, nor `@$"`, nor quotes inside an interpolation, nor a directive's text. */
const mode = correctedMode<{ tokenize: unknown }>(csharp, {
  isInCode: (state) => !state.tokenize,
  string: /\$"(?:[^"\\{]|\\.|\{\{|\{[^{}]{1,200}\})*"/y,
  comment: /(?<=#(?:region|endregion|error|warning) )\w.*/y,
  blocks: [
    { opener: /\${0,3}"""/y, rest: /.*?"{3,}/y },
    { opener: /(?:@\$|\$@)"/y, rest: /[^"]*(?:""[^"]*)*"(?!")/y },
  ],
});

export const format: Format = streamFormat(mode, { strings: { raw: /@|"""/, wordless: /'/ } });
