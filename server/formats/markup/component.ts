import { segmentedFormat } from '../core/segments.ts';
import type { Format } from '../format.ts';
import { typescriptReader } from '../programming/javascript.ts';
import { htmlReaderWith } from './html.ts';

/** Vue and Svelte components: HTML whose scripts are most of what people write. */
export const format: Format = segmentedFormat(htmlReaderWith(typescriptReader));
