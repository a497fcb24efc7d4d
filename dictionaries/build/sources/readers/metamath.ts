import { MASK } from '../../../../server/engine/text/span.ts';
import { readText } from '../packages.ts';

const COMMENT = /\$\(\s(.*?)\s\$\)/gs;
const BOOKKEEPING = /\((?:Contributed by|Revised by|Proof shortened by|(?:New usage|Proof modification)\s)[^)]*\)/g;
const FORMULA_OR_REFERENCE = /`[^`]*`|~\s+\S+|\[\w+\]/g;

/** The explanations between a Metamath database's proofs. */
export function metamath(path: string): string[] {
  return [...readText(path).matchAll(COMMENT)]
    .flatMap(([, comment]) => comment.split(/\n\s*\n/))
    .map((paragraph) => paragraph.replace(/\s+/g, ' ').replace(BOOKKEEPING, '').replace(FORMULA_OR_REFERENCE, MASK))
    .map((paragraph) => paragraph.replace(/<[^>]*>|_/g, '').replace(/ ([.,;:)])/g, '$1'));
}
