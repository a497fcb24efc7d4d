import { css as cssMode, less as lessMode, sCSS } from '@codemirror/legacy-modes/mode/css';
import type { StreamParser } from '@codemirror/streamparser';
import { sequence } from '../../engine/common/patterns.ts';
import type { Format } from '../format.ts';
import { correctedMode } from '../stream/corrected-mode.ts';
import { streamFormat } from '../stream/stream-reader.ts';

/** The strings in these declarations name fonts and grid areas: `font-family: "Fira Sans"`. */
const FONT_OR_GRID = sequence(
  {
    property: /(?<![\w-])[$@]?(?:[\w-]{0,40}font|grid)[\w-]{0,40}:/,
    value: /(?:[^;{}"'/]|"[^"]{0,200}"|'[^']{0,200}'){0,300}/,
  },
  'y',
);

function styleSheetFormat(mode: StreamParser<unknown>): Format {
  const corrected = correctedMode<{ tokenize: unknown }>(mode, {
    isInCode: (state) => !state.tokenize,
    // The mode ends a string at a quote inside an interpolation.
    string: /"(?:[^"\\#]|\\.|#(?!\{)|#\{[^{}]{0,200}\})*"/y,
    code: FONT_OR_GRID,
  });
  return streamFormat(corrected, { strings: { apostrophe: "\\'", phrasesOnly: true } });
}

export const css: Format = styleSheetFormat(cssMode);
export const scss: Format = styleSheetFormat(sCSS);
export const less: Format = styleSheetFormat(lessMode);
