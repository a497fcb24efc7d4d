// Tells the lines of a comment that people wrote as language from those meant for tools or copied from code.
import { prefixLength } from '../core/lines.ts';
import { wordSet } from '../core/word-set.ts';

const PRAGMA = new RegExp(
  '^(?:' +
    [
      /(?:eslint|tslint|stylelint|jshint|jslint|prettier|biome|deno|dprint|oxlint|markdownlint|clang-format|ktlint)(?:-[a-z]|:| (?:on|off)\b| [\w@/-]+:)/,
      /(?:istanbul|[cv]8) ignore|@ts-|@(?:flow|jsx\w*|generated|formatter|noinspection)\b|[#@]__[A-Z_]+__|webpack[A-Z]|[#@] ?source(?:Mapping)?URL/,
      /(?:noqa|nosec|nolint|NOLINT\w*|NOSONAR|noinspection|NOPMD|LCOV_\w+|SPDX-[\w-]+|fallthrough|FALLTHRU|ARGSUSED)\b/,
      /(?:type|pylint|pyright|mypy|flake8|ruff|isort|fmt|pragma|yapf|rubocop|swiftlint|luacheck|phpcs|lint|vim?|ex|CHECKSTYLE|syntax|frozen_string_literal|(?:en)?coding|yaml-language-server|renovate)[:=]/,
      /(?:shellcheck|hadolint|yamllint|ReSharper|cppcheck-suppress) [a-z]+\b|IWYU pragma|go:[a-z]|\+build |\+[\w-]+:\w|-\*-|<(?:reference|amd-module) |#cgo |sys(?:nb)?\s+\w+\(|(?:[eE]nd (?:of )?)?(?:anonymous )?namespace [\w:]+$/,
      /[Rr]equires -[A-Z]|(?:check|escape)=|name: \w+ :[a-z]+$|\+(?:goose|migrate) |migrate:(?:up|down)|noinspection |typed: [a-z]+$|:nodoc:|language=\w+$/,
      /globals? [\w$]+(?:[,:]|$)|#?(?:end)?region$|(?:\([cC]\) )?Copyright:? (?:\([cC]\)|©|\d|.{1,80}\b(?:19|20)\d\d\b)|(?:Authors?|Maintainer|Signed-off-by):|(?:Written|Contributed) by [A-Z]|!\s?\//,
    ]
      .map((pattern) => pattern.source)
      .join('|') +
    ')',
);

/** Shapes that sentences do not have. */
const CODE_SHAPE = new RegExp(
  [
    /^[})\]]+[;,)]*$|^\} |[^\s@]\s?\{$/,
    /^[\w$.*[\]>-]+(?:, [\w$.]+)* ?(?:[-+*/|&:]?=|<-) ?[^\s=]+(?: \S+){0,2}$/,
    /^(?:(?:await|return|new|defer|go) )?[\w$.:>!-]+\(.*[(),;]$(?<! \w+ \w+ \w+\)?[,;)])/,
    /^(?:const|let|var|val|auto) (?:mut )?[\w$]+ ?[=:;]|^(?:def|fn|func|function) [\w$]+ ?[(<]|^class \w+(?:\(.*\))?:$|^typedef (?:typename|struct)|^template ?</,
    /^#\s?(?:include|define|ifn?def|endif|pragma|undef)\b|^from [\w.]+ import |^import (?:[\w.]+;?$|[{*"']|\w+ from )/,
    /^(?:if|for|while|switch|catch) ?\(.*\)$|^(?:if|elif|for|while|with) .*(?:[=<>]|\w[([.]\w).*:$|^\$ \w|^<\/?\w[^<>]*=["'][^<>]*>$/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
);
const OPERATORS = /[=(){}[\]<>&|*_]|\w\.\w/;
const FOUR_WORDS = /(?:^| )[A-Za-z][a-z']*,? [a-z']+,? [a-z']+,? [a-z']+\b(?![(_.]\w)/;

/** Only this much of a line is tested, which bounds the patterns above. */
const TESTED_LENGTH = 200;

export function isHelpKeyword(line: string): boolean {
  return HELP_KEYWORD.test(line);
}

export function isPragma(line: string): boolean {
  return PRAGMA.test(line);
}

export function readsLikeSentence(line: string): boolean {
  return FOUR_WORDS.test(line.slice(0, TESTED_LENGTH));
}

export function looksLikeCode(line: string): boolean {
  if (line.length > TESTED_LENGTH) return !readsLikeSentence(line);
  if (CODE_SHAPE.test(line)) return true;
  return line.endsWith(';') && OPERATORS.test(line) && !readsLikeSentence(line.replace(/"[^"]*"|'[^']*'/g, ''));
}

/** Tags followed by a name before their description. */
const NAMING_TAGS = wordSet(
  'param arg argument property prop tparam typeparam typeParam template throws throw exception raises retval typedef callback field var cfg option',
);

/** Tags followed by names, paths or code alone. */
const WORDLESS_TAGS =
  wordSet(`author copyright license licence version since type extends augments implements memberof module namespace name alias
  function func method class constructor interface enum package subpackage category group ingroup defgroup addtogroup link see sa import requires
  default defaultValue file fn def struct headerfile include anchor ref this satisfies uses covers dataProvider event fires emits exports access
  spec suppress sample rtype vartype meta`);

const EXAMPLE_TAGS = wordSet('example examples code verbatim');

const TAG = /^[@\\]([A-Za-z][\w-]*)(?:\[[a-z, ]*\])?(?=[\s:{]|$):?\s*/;
const FIELD = /^:(\w+)(?: [^:`]{1,100})?:(?:\s+|$)/;
const TYPED_VARIABLE = /^(?:[^\s$]+(?:, \S+)*\s+)?[&.]*\$\w+\s*/;
const NAME = /^(?:\[[^\]]*\]|\S+)\s*/;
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
const TODO = /^(?:TODO|FIXME|BUG|XXX|HACK|NOTE)\([^()]{0,60}\):?\s*/;

export interface Opening {
  /** How much of the line comes before its words. */
  readonly length: number;
  /** Whether code follows until the next tag. */
  readonly startsExample?: boolean;
  /** Braces of a type that are still open at the end of the line. */
  readonly openBraces?: number;
}

/** What starts a new span in a comment: a doc tag with its type and name, a parameter, a list marker. */
export function openingOf(line: string, isIndented: boolean): Opening | undefined {
  const tag = TAG.exec(line);
  if (tag) return tagOpening(line, tag[1], tag[0].length);
  if (isHelpKeyword(line)) return { length: line.length, startsExample: /^\.example/i.test(line) };
  const field = FIELD.exec(line);
  if (field) return { length: WORDLESS_TAGS.has(field[1]) ? line.length : field[0].length };
  if (TYPED_ARGUMENT.test(line)) return { length: line.length };
  const length =
    prefixLength(CALLOUT, line) ||
    (isIndented && prefixLength(LISTED_ARGUMENT, line)) ||
    prefixLength(LIST_MARKER, line) ||
    prefixLength(TODO, line) ||
    (isIndented ? prefixLength(ARGUMENT, line) : 0);
  return length > 0 ? { length } : undefined;
}

function tagOpening(line: string, tag: string, length: number): Opening {
  if (EXAMPLE_TAGS.has(tag)) return { length: line.length, startsExample: true };
  const hasBracedType = line[length] === '{' && line[length + 1] !== '@';
  if (hasBracedType) {
    const type = skipBraces(line, length, 0);
    if (type.openBraces > 0) return { length: line.length, openBraces: type.openBraces };
    length = type.end + prefixLength(/^\s*/, line.slice(type.end));
  }
  if (WORDLESS_TAGS.has(tag) || /^(?:psalm|phpstan)-/.test(tag)) return { length: line.length };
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
