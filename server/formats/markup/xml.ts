import { parser } from '@lezer/xml';
import { wordSet } from '../../engine/common/patterns.ts';
import { readsAsLanguage } from '../code/string-filter.ts';
import { segmentedFormat } from '../core/segments.ts';
import type { Format } from '../format.ts';
import { isInResource, readResource, resourceOf } from '../messages/resources.ts';
import { isSafeInXml } from '../safety/markup.ts';
import { treeReader } from '../tree/tree-reader.ts';
import { canCutBeforeElement, readElements } from './elements.ts';

/** Much XML is data, where a lone lower-case word is a name, as in `<artifactId>`. */
function accepts(text: string): boolean {
  const trimmed = text.trim();
  return /^\p{Lu}\p{Ll}+[.:!?…]*$/u.test(trimmed) || readsAsLanguage(trimmed);
}

export const format: Format = segmentedFormat(
  treeReader({
    parser,
    containers: wordSet('Element'),
    canCutBefore: (item, text) => canCutBeforeElement(item, text) && !isInResource(item, text),
    extract: (sink, text, tree, range) =>
      readElements(sink, text, tree, range, {
        accepts,
        safety: isSafeInXml,
        readElement(element) {
          const resource = resourceOf(element, text);
          if (resource) readResource(sink, text, element, resource);
          return resource !== undefined;
        },
      }),
  }),
);
