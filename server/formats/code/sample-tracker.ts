import { isHelpKeyword, skipBraces } from './doc-tags.ts';

/** A longer row of tildes underlines a title. */
const FENCE = /^(?:```|~{3,4} ?[\w+-]*$)/;
const EXAMPLE_START = /<pre\b|^<code>$/i;
const BRACED_EXAMPLE = /^\{@(?:code|snippet)[^}]*$/;
const EXAMPLE_END = /<\/pre>|^<\/code>|^[@\\]end(?:code|verbatim)/i;
const DOC_TAG = /^@[a-z]+(?:\s|$)/;
const CODE_DIRECTIVE = /^\.\. (?:code|sourcecode|math|doctest|testcode|plot)/;

/** Follows the code samples that span lines of a comment. */
export class SampleTracker {
  #open: 'fence' | 'markup' | 'tag' | 'doctest' | undefined;
  /** Lines indented deeper than this are a reStructuredText literal block. */
  #literalUnder = Infinity;
  #openBraces = 0;

  open(startsExample: boolean, openBraces: number): void {
    if (startsExample) this.#open = 'tag';
    this.#openBraces = openBraces;
  }

  /** Whether this line belongs to a sample. */
  takes(text: string, indent: number): boolean {
    if (this.#openBraces > 0 && !text.startsWith('@')) {
      this.#openBraces = skipBraces(text, 0, this.#openBraces).openBraces;
      return true;
    }
    if (this.#open === 'tag' && startsNextTag(text)) this.#open = undefined;
    if (this.#open) {
      if (this.#isClosedBy(text)) this.#open = undefined;
      return true;
    }
    if (text === '' || indent > this.#literalUnder) return true;
    const isCodeDirective = CODE_DIRECTIVE.test(text);
    const opensLiteralBlock = text.endsWith('::') && !text.startsWith('..') && indent > 0;
    this.#literalUnder = isCodeDirective || opensLiteralBlock ? indent : Infinity;
    if (FENCE.test(text)) this.#open = text.includes('```', 3) ? undefined : 'fence';
    else if (text.startsWith('>>>')) this.#open = 'doctest';
    else if (BRACED_EXAMPLE.test(text)) this.#openBraces = skipBraces(text, 0, 0).openBraces;
    else if (EXAMPLE_START.test(text)) this.#open = EXAMPLE_END.test(text) ? undefined : 'markup';
    else return isCodeDirective;
    return true;
  }

  #isClosedBy(text: string): boolean {
    if (this.#open === 'fence') return FENCE.test(text);
    if (this.#open === 'doctest') return text === '';
    return EXAMPLE_END.test(text);
  }
}

function startsNextTag(text: string): boolean {
  return (DOC_TAG.test(text) || isHelpKeyword(text)) && !EXAMPLE_END.test(text);
}
