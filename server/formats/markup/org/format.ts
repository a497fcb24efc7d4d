// Org's structure is made of lines. To Org a headline ends even a block, but people write examples of headlines in
// blocks, so here it ends only drawers and formulas.
import type { Range } from '../../../engine/text/span.ts';
import { readCommentLines } from '../../code/comment-paragraphs.ts';
import { blockFormat, type Line } from '../../core/blocks.ts';
import { prefixLength } from '../../core/lines.ts';
import type { Sink } from '../../core/sink.ts';
import { detach, verbatim } from '../../core/span-content.ts';
import type { Format } from '../../format.ts';
import { isSafeInOrg } from '../../safety/markup.ts';
import { declareLanguage, languageTag } from '../declared-language.ts';
import * as syntax from './elements.ts';
import { readObjects } from './objects.ts';

interface State {
  /** In lower case, the mark that ends what is being left out, or ''. */
  awaited: string;
  language: string | undefined;
  /** The words that may open a headline as its state, with spaces between. */
  states: string;
}

const BLOCK_END = '#+end';
const COMMENT_END = '#+end_comment';
const DRAWER_END = ':end:';
const VARIABLES_END = '# end:';
/** Keeps the state small, however many keywords a document declares. */
const MAX_STATES_LENGTH = 2000;

function reportUnclosed(sink: Sink, position: number, { awaited }: State): void {
  if (awaited && awaited !== COMMENT_END)
    sink.skip(position, `A block above has no "${awaited}", so the text up to here was not checked.`);
}

/** Reads a run of lines that are not blank. */
class ElementReader {
  readonly state: State;
  readonly #sink: Sink;
  readonly #source: string;
  #paragraph: Range | undefined;
  /** The indentation of the item that the paragraph belongs to, or -1. */
  #itemIndent = -1;
  #comment: Range[] = [];
  /** Whether these lines are a program's output. */
  #isResult = false;

  constructor(sink: Sink, source: string, state: State) {
    this.state = { ...state };
    this.#sink = sink;
    this.#source = source;
  }

  read(line: Line): void {
    const { start, end, indent, text } = line;
    const stars = indent === 0 ? prefixLength(syntax.STARS, text) : 0;
    if (stars > 0 && !this.state.awaited.startsWith(BLOCK_END)) return this.#readHeadline(line, stars);
    if (this.state.awaited) return this.#readAwaiting(line);
    if (this.#openRegion(text) || this.#isResult) return this.flush();
    const commentMark = prefixLength(syntax.COMMENT, text);
    if (commentMark > 0) {
      this.#flushParagraph();
      this.#comment.push({ start: start + text.indexOf('#') + 1, end });
      return;
    }
    const keyword = syntax.KEYWORD.exec(text);
    if (keyword) return this.#readKeyword(line, keyword);
    if (syntax.WORDLESS_LINE.test(text) || syntax.DRAWER.test(text)) return this.flush();
    if (text[0] === '|') return this.#readRow(line);
    this.#readText(line);
  }

  flush(): void {
    this.#flushParagraph();
    if (this.#comment.length > 0) readCommentLines(this.#sink, this.#source, this.#comment, verbatim);
    this.#comment = [];
  }

  #flushParagraph(): void {
    if (this.#paragraph) readObjects(this.#sink, this.#source, this.#paragraph, isSafeInOrg);
    this.#paragraph = undefined;
    this.#itemIndent = -1;
  }

  /** Reads text that is not a paragraph, and so is never fixed unasked. */
  #readLabel(start: number, end: number): void {
    if (start < end) readObjects(this.#sink, this.#source, { start, end });
  }

  #readHeadline({ start, end, text }: Line, stars: number): void {
    this.flush();
    reportUnclosed(this.#sink, start, this.state);
    this.state.awaited = '';
    this.#isResult = false;
    let title = text.slice(stars);
    const [first] = title.split(/[ \t]/, 1);
    if (this.state.states.split(' ').includes(first)) title = title.slice(first.length).trimStart();
    title = title.slice(prefixLength(syntax.TITLE_PREFIX, title));
    const lastWord = title.slice(Math.max(title.lastIndexOf(' '), title.lastIndexOf('\t')) + 1);
    const tagsLength = syntax.TAGS.test(lastWord) ? lastWord.length : 0;
    this.#readLabel(start + text.length - title.length, end - tagsLength);
  }

  /** Returns whether the line opens something that is not read as Org's text. */
  #openRegion(text: string): boolean {
    const block = syntax.BLOCK_START.exec(text);
    const blockName = block?.groups?.name?.toLowerCase() ?? '';
    const drawerName = syntax.DRAWER.exec(text)?.groups?.name.toLowerCase() ?? '';
    const environment = syntax.ENVIRONMENT_START.exec(text)?.groups?.name;
    if (block && (syntax.WORDLESS_BLOCKS.has(blockName) || blockName === 'comment'))
      this.state.awaited = detach(blockName ? `${BLOCK_END}_${blockName}` : BLOCK_END);
    else if (syntax.WORDLESS_DRAWERS.has(drawerName)) this.state.awaited = DRAWER_END;
    else if (syntax.FILE_VARIABLES.test(text)) this.state.awaited = VARIABLES_END;
    else if (!environment) return false;
    else if (!text.includes(`\\end{${environment}}`))
      this.state.awaited = detach(`\\end{${environment.toLowerCase()}}`);
    return true;
  }

  #readAwaiting({ start, end, text }: Line): void {
    const { awaited } = this.state;
    const lowerCase = text.toLowerCase();
    const isEnd = awaited[0] === '\\' ? lowerCase.includes(awaited) : lowerCase.startsWith(awaited);
    // Such blocks do not nest, so the end that comes next is this one's.
    const opensAgain = awaited.startsWith(BLOCK_END) && lowerCase.startsWith(awaited.replace('end', 'begin'));
    const property = awaited === DRAWER_END ? prefixLength(syntax.SHOWN_PROPERTY, text) : 0;
    if (isEnd) {
      this.flush();
      this.state.awaited = '';
      this.#isResult = false;
    } else if (awaited === COMMENT_END) this.#comment.push({ start, end });
    else if (opensAgain) reportUnclosed(this.#sink, start, this.state);
    else if (property > 0) this.#readLabel(start + property, end);
  }

  #readKeyword({ start, end, text }: Line, { 0: head, groups = {} }: RegExpExecArray): void {
    this.flush();
    const key = groups.key.toLowerCase();
    const value = text.slice(head.length);
    const valueStart = start + head.length;
    if (key === 'results') this.#isResult = true;
    else if (key === 'language') this.state.language = languageTag(value);
    else if (syntax.STATE_KEYWORDS.has(key)) {
      // `WAIT(w@/!)` gives a state its key and its logging.
      const states = value.split(/\s+/).map((state) => state.split('(')[0]);
      this.state.states = detach([...states, this.state.states].join(' ').slice(0, MAX_STATES_LENGTH));
    } else if (syntax.SHOWN_KEYWORDS.has(key)) {
      const optionStart = start + head.indexOf('[') + 1;
      this.#readLabel(optionStart, optionStart + (groups.option?.length ?? 0));
      this.#readLabel(valueStart, end);
    } else if (key.startsWith('attr_')) {
      for (const { 0: attribute, index, groups: parts = {} } of value.matchAll(syntax.SHOWN_ATTRIBUTE))
        this.#readLabel(valueStart + index + parts.key.length, valueStart + index + attribute.length);
    }
  }

  #readRow({ start, text }: Line): void {
    this.flush();
    if (syntax.NAMING_ROW.test(text)) return;
    for (const { 0: cell, index } of text.matchAll(syntax.CELL))
      if (!syntax.WORDLESS_CELL.test(cell)) this.#readLabel(start + index, start + index + cell.length);
  }

  #readText({ start, end, indent, text }: Line): void {
    const bullet = prefixLength(syntax.ITEM, text);
    const marker = bullet || (indent === 0 ? prefixLength(syntax.FOOTNOTE, text) : 0);
    if (marker > 0 || indent <= this.#itemIndent || this.#comment.length > 0) this.flush();
    let textStart = start + marker;
    if (bullet > 0) {
      this.#itemIndent = indent;
      const termEnd = syntax.TERM_END.exec(text.slice(bullet));
      if (termEnd) {
        this.#readLabel(textStart, textStart + termEnd.index);
        textStart += termEnd.index + termEnd[0].length;
      }
    }
    this.#paragraph = { start: this.#paragraph?.start ?? textStart, end };
  }
}

const INITIAL: State = { awaited: '', language: undefined, states: syntax.USUAL_STATES };

function readBlock(sink: Sink, source: string, lines: readonly Line[], state: State): State {
  const first = sink.collected.spans.length;
  const reader = new ElementReader(sink, source, state);
  for (const line of lines) reader.read(line);
  reader.flush();
  // A title often stands above the keyword that gives its language.
  declareLanguage(sink, first, reader.state.language);
  return reader.state;
}

export const format: Format = blockFormat(INITIAL, readBlock, reportUnclosed);
