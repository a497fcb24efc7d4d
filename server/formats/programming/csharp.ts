import { csharp } from '@codemirror/legacy-modes/mode/clike';
import type { Format } from '../format.ts';
import { correctedMode } from '../stream/corrected-mode.ts';
import { streamFormat } from '../stream/stream-reader.ts';
import { DEFINITIONS } from './definitions.ts';

/** A raw string ends at as many quotes as it opened with. */
const RAW_QUOTES = [8, 7, 6, 5, 4, 3];

/** The mode knows neither raw strings, nor `@$"`, nor quotes inside an interpolation, nor a directive's text. */
const mode = correctedMode<{ tokenize: unknown }>(csharp, {
  isInCode: (state) => !state.tokenize,
  string: /\$"(?:[^"\\{]|\\.|\{\{|\{[^{}]{1,200}\})*"/y,
  comment: /(?<=#(?:region|endregion|error|warning) )\w.*/y,
  blocks: [
    ...RAW_QUOTES.map((count) => ({
      opener: new RegExp(`[$]{0,3}"{${count}}`, 'y'),
      rest: new RegExp(`.*?"{${count},}`, 'y'),
    })),
    { opener: /(?:@\$|\$@)"/y, rest: /[^"]*(?:""[^"]*)*"(?!")/y },
  ],
});

export const format: Format = streamFormat(mode, {
  definitions: DEFINITIONS.csharp,
  strings: { raw: /@|"""/, wordless: /'/ },
});
