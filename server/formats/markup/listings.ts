import type { Range } from '../../engine/text/span.ts';
import { readListing } from '../code/listing.ts';
import type { Sink } from '../core/sink.ts';
import { codeCalled } from '../registrations/code.ts';

/** A patch shows the mistakes that it mends, and a diagram's names are its own. */
const NOT_CODE = /^(?:diff|patch|mermaid|math|dot)$/i;

/** A listing in the language that its document names, if it names one. */
export function readListingIn(sink: Sink, source: string, range: Range, language: string): void {
  if (!NOT_CODE.test(language)) readListing(sink, source, range, codeCalled(language)?.comments);
}
