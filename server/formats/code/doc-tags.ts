// Finds where the words begin in a line of a doc comment: after its tag, type, name or list marker.
import { wordSet } from '../../engine/common/patterns.ts';
import { prefixLength } from '../core/lines.ts';
import { TESTED_LENGTH, readsLikeSentence } from './comment-lines.ts';

/** Tags followed by a name before their description. */
const NAMING_TAGS = wordSet(`
  param arg argument property prop tparam typeparam typeParam template throws throw exception raises retval typedef
  callback field var cfg option
`);

/** Tags followed by people's names or by code. */
const WORDLESS_TAGS = wordSet(`
  author copyright license licence import fn spec suppress sample rtype vartype meta importFrom importClassesFrom
  importMethodsFrom useDynLib rdname aliases inheritParams inherit keywords exportMethod exportClass
`);

/** Tags followed by a name, a path or a value, and only now and then by a sentence. */
const TERSE_TAGS = wordSet(`
  version since type extends augments implements memberof module namespace name alias function func method class
  constructor interface enum package subpackage category group ingroup defgroup addtogroup link see sa requires default
  defaultValue file def struct headerfile include anchor ref this satisfies uses covers dataProvider event fires emits
  exports access
`);

const EXAMPLE_TAGS = wordSet('example examples code verbatim');

/** `@param `, `\param[in] `. */
const TAG = /^[@\\]([A-Za-z][\w-]*)(?:\[[a-z, ]*\])?(?=[\s:{]|$):?\s*/;
/** `:param name: `. */
const FIELD = /^:(\w+)(?: [^:`]{1,100})?:(?:\s+|$)/;
/** PHP's `int $count `. */
const TYPED_VARIABLE = /^(?:[^\s$]+(?:, \S+)*\s+)?[&.]*\$\w+\s*/;
/** `count `, `[count=1] `. */
const NAME = /^(?:\[[^\]]*\]|\S+)\s*/;
/** `bool `, `Shop|null `. */
const TYPE_NAME = /^(?:(?:bool|int|mixed|void|array|string|float|self|static|null)\b\S*|\S*[\\|<[]\S*)\s*/;
/** `name (type): ` and `name: ` in Google-style docstrings, `name -- ` in older Python. */
const ARGUMENT = /^(?:\*{0,2}[a-z_]\w*(?: \([^()]{1,80}\))?:|[a-z_]\w* {1,20}--)\s+/;
/** `name : type` in NumPy-style docstrings. */
const TYPED_ARGUMENT = /^\*{0,2}\w+(?:, \w+)* : \S/;
const LIST_MARKER = /^(?:[-*+•]|#{1,6}|\d{1,3}[.)])\s+/;
/** Swift's `- Parameter name: `. */
const CALLOUT = /^- (?:Parameter \w+|Returns|Throws):\s*/;
/** An item of Swift's `- Parameters:`. */
const LISTED_ARGUMENT = /^- [a-z_]\w*:\s+/;
/** A keyword of PowerShell's help. */
const HELP_KEYWORD = /^\.(?:[A-Z]{4,}|Synopsis|Description|Parameter|Example|Notes|Link|Inputs|Outputs)(?: \S+)?$/;
/** YARD's `[String, nil]`. JSDoc's optional `[name]` is in lower case. */
const BRACKETED_TYPE = /^\[(?:[A-Z#:]|nil\b|void\b|true\b)[^[\]]{0,200}\]\s*/;
/** `TODO(ada): `. */
const TODO = /^(?:TODO|FIXME|BUG|XXX|HACK|NOTE)\([^()]{0,60}\):?\s*/;

/** `#region `. */
const REGION = /^(?:#(?:end)?region|endregion)\s+/;

export interface Opening {
  /** How much of the line comes before its words. */
  readonly length: number;
  /** Whether code follows until the next tag. */
  readonly startsExample?: boolean;
  /** Braces of a type that are still open at the end of the line. */
  readonly openBraces?: number;
}

export function isHelpKeyword(line: string): boolean {
  return HELP_KEYWORD.test(line);
}

/** What starts a new span in a comment: a doc tag with its type and name, a parameter, a list marker. */
export function openingOf(line: string, isIndented: boolean): Opening | undefined {
  const tag = TAG.exec(line);
  if (tag) return tagOpening(line, tag[1], tag[0].length);
  if (isHelpKeyword(line)) return { length: line.length, startsExample: /^\.example/i.test(line) };
  const field = FIELD.exec(line);
  if (field) return { length: isWordless(field[1], line.slice(field[0].length)) ? line.length : field[0].length };
  if (TYPED_ARGUMENT.test(line)) return { length: line.length };
  const length =
    prefixLength(CALLOUT, line) ||
    (isIndented && prefixLength(LISTED_ARGUMENT, line)) ||
    prefixLength(LIST_MARKER, line) ||
    prefixLength(TODO, line) ||
    prefixLength(REGION, line) ||
    (isIndented ? prefixLength(ARGUMENT, line) : 0);
  return length > 0 ? { length } : undefined;
}

function isWordless(tag: string, rest: string): boolean {
  if (TERSE_TAGS.has(tag)) return !readsLikeSentence(rest);
  return WORDLESS_TAGS.has(tag) || /^(?:psalm|phpstan)-/.test(tag);
}

function tagOpening(line: string, tag: string, length: number): Opening {
  if (EXAMPLE_TAGS.has(tag)) return { length: line.length, startsExample: true };
  const hasBracedType = line[length] === '{' && line[length + 1] !== '@';
  if (hasBracedType) {
    const type = skipBraces(line, length, 0);
    if (type.openBraces > 0) return { length: line.length, openBraces: type.openBraces };
    length = type.end + prefixLength(/^\s*/, line.slice(type.end));
  }
  if (isWordless(tag, line.slice(length))) return { length: line.length };
  const bracketedType = prefixLength(BRACKETED_TYPE, line.slice(length));
  length += bracketedType;
  const rest = line.slice(length, length + TESTED_LENGTH);
  if (NAMING_TAGS.has(tag)) length += prefixLength(TYPED_VARIABLE, rest) || prefixLength(NAME, rest);
  else if (tag.startsWith('return') && !hasBracedType && !bracketedType) length += prefixLength(TYPE_NAME, rest);
  length += prefixLength(BRACKETED_TYPE, line.slice(length));
  return { length: length + prefixLength(/^- /, line.slice(length)) };
}

export function skipBraces(line: string, start: number, openBraces: number): { end: number; openBraces: number } {
  let end = start;
  do {
    if (line[end] === '{') openBraces++;
    else if (line[end] === '}') openBraces--;
    end++;
  } while (openBraces > 0 && end < line.length);
  return { end, openBraces };
}
