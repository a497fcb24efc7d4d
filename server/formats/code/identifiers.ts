import { wordSet } from '../../engine/common/patterns.ts';
import type { Sink } from '../core/sink.ts';
import { type Encoder, type SpanContent, detach } from '../core/span-content.ts';

/** Reserved in at least one of the languages whose definitions are read: `retrun` cannot become `return`. */
const KEYWORDS = wordSet(`
  abstract and assert async auto await bool boolean break byte case catch chan char class clone const continue crate
  debugger declare def default defer del delete double dyn echo elif else empty enum eval except exit explicit export
  extends extern fallthrough false False final finally float for foreach friend from func function global goto impl
  implements import include inline instanceof int interface lambda let list long loop map match mod move mut mutable
  namespace native new None nonlocal not null operator package pass print private protected pub public raise range ref
  register require restrict return select self Self short signed sizeof static struct super switch synchronized template
  this throw throws trait transient true True try type typedef typename typeof union unsafe unset unsigned use using var
  virtual void volatile where while with yield as do go if in is or
`);

const encodeInIdentifier: Encoder = (fix, before, after) => {
  const isValidName = /^\w+$/.test(fix) && !/^\d/.test(before + fix);
  return isValidName && !KEYWORDS.has(before + fix + after) ? fix : undefined;
};

/** Longer names are generated. */
const MAX_LENGTH = 200;

export function definitionOf(name: string): SpanContent {
  return { kind: 'identifier', text: name, pieces: undefined, encode: encodeInIdentifier, safety: undefined };
}

export function readDefinition(sink: Sink, source: string, start: number, end: number): void {
  if (end - start >= 3 && end - start <= MAX_LENGTH)
    sink.addSpan(start, definitionOf(detach(source.slice(start, end))));
}
