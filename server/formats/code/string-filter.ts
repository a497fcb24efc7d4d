// Most strings are not language: they are keys, paths, patterns, queries and pieces of code.
import { anyOf, anyWord, pattern, sequence } from '../../engine/common/patterns.ts';
import { MESSAGE_STOP_WORDS } from '../../engine/english/grammar/function-words.ts';
import { MASK, type Range } from '../../engine/text/span.ts';
import { inPlainLetters } from './letters.ts';

/** Enough to hold a call such as `regexp.MustCompile(`. */
const CONTEXT = 32;

const PATTERN_FUNCTION = anyOf({
  constructor: /Reg[eE]xp?(?:::new|\.new)?/, // Regex::new
  library: /\bre\.\w+|(?:regexp|Pattern)\.\w+|preg_\w+/, // re.compile
  method: /\.(?:matches|replaceAll)/, // text.matches
  otherSyntax: /\burl|\basm|__asm__/, // url
});
const PATTERN_CALL = anyOf({
  call: pattern`${PATTERN_FUNCTION}\s*\(\s*$`, // re.compile(
  command: /\b(?:sed|awk|grep|jq|perl)(?: -\w+)* $/, // grep -E
});

/** Takes class names, warning names or a command. */
const NAMES_CALL = anyOf({
  call: /(?:\b(?:clsx|cn|cva|class[nN]ames|twMerge|vim\.cmd|nvim_command)|@Suppress\w*)\((?:"\w*", )*$/, // clsx(
  attribute: /\bclassName ?[=:] ?\{?$/, // className={
  command: /\b(?:trap|eval|(?:ba|z)?sh -c|ssh \S+) $/, // sh -c
});

const MESSAGE_TAKER = anyOf({
  failure: /(?:Error|Exception|[eE]rrors\.New|panic|bail|[fF]atal|[fF]ail|[wW]arn(?:ing)?|error)f?/, // TypeError
  log: /\b(?:log|logger|logging|console)\.\w+/, // log.Printf
  test: /(?<![\w.])(?:it|test|describe|context|suite)(?:\.only|\.skip)?|\bt\.Run/, // it.skip
  display: /[sS]et(?:Text|Title|Label|Message|ToolTip|Description)/, // setText
});
const MESSAGE_CALL = pattern`${MESSAGE_TAKER}!?\(\s*$`;

/** `get`, `try_set_name`, `hasattr`, but not `reset` or `model`. */
const ACCESSOR = sequence({
  qualifier: /(?:\w*_)?/,
  verb: /get|has|set|unset|del|delete/,
  object: /(?:attr|item|env|default|header|opt|int|float|boolean|locale|[A-Z_]\w*)?/,
});
const TAKES_KEY = anyOf({
  keyword: anyWord(String.raw`case when from import in require\w* include source use using load library extern`),
  accessor: ACCESSOR,
  event: /on|once|emit/,
  comparison: /equals/,
  bySuffix: /\w+(?:[sS]With|swith|Prefix|Suffix|Listener|Selector|Element|ById)/, // startsWith
});
const KEY_CONTEXT = anyOf({
  comparison: /[=!]=/, // kind ==
  annotation: /@\w+\(/, // @Named(
  rustAttribute: /\b(?:feature|target_\w+|rename\w*) =/, // target_os =
  call: pattern`\b${TAKES_KEY}\s*\(?`, // import, map.get(
  subscript: /[\w)\]]\[/, // row[
});
const KEY_BEFORE = pattern`${KEY_CONTEXT}\s*$`;
/** `=>`, `==` or `:`. */
const KEY_AFTER = /^\s*(?:=>|[=!]=|:(?!:))/;
/** `[` or `"other",`. */
const LIST_BEFORE = /(?:[[{]|["'],)\s*$/;
/** `, "other"` or `]`. */
const LIST_AFTER = /^\s*(?:,\s*(?:["']|$)|,?\s*[\]}])/;

/** `Loading…`, `don't`. */
const ONE_WORD = /^[¿¡]?\p{L}[\p{Ll}\p{M}]+(?:['’]\p{Ll}+)?[.:!?…]*$/u;
/** `("don't"),`. */
const PLAIN_WORD = sequence(
  {
    openers: /^[("'“‘„‚«»¿¡[*_]{0,3}/u,
    word: /[\p{L}\p{M}]+(?:['’]\p{L}+)?/u,
    closers: /[)"'”’“‘«»·\],.:;!?…*_]{0,5}$/u,
  },
  'u',
);
const PHRASE = /(?:^|\s)\p{L}\p{Ll}+[,:]? \p{Ll}{2,}(?![^\s,.:])/u;
/** Says nothing about whether its string is language. */
const NEUTRAL = anyOf({
  punctuation: /^[-–—*=#>:.!?|/&+«»]+$/, // ->
  number: /^[("']?[\d.,%]+[)"':]*$/, // (50%)
  option: /^--?\w/, // --force
});

const QUERY_START = anyOf({
  upperCase: /SELECT|INSERT INTO|UPDATE \S+ SET|DELETE FROM|(?:CREATE|ALTER|DROP) [A-Z]+|PRAGMA/, // DROP TABLE
  lowerCase: /select (?:\*|\w+,|count\S+)/, // select id,
});
const QUERY = pattern`^\s*${QUERY_START}\s`;
const COMMAND = anyOf({
  withOption: /^[a-z][\w./-]* (?:\S+ ){0,3}--?[a-z]/, // git push --force
  chained: /^[a-z][^\n]{0,200} (?:&&|\|\|) /, // make && make install
});
/** Tells `use the --force option` from a command. */
const STOP_WORD = pattern`\b${anyWord(MESSAGE_STOP_WORDS)}\s`;
/** Two lines that end in a semicolon or a brace. */
const CODE_LINES = /[;{][ \t]*[\r\n][^]{0,200}?[;{}][ \t]*[\r\n]/;
const PATTERN_SYNTAX = anyOf({
  specialGroup: /\(\?[:!=<Pi]/, // (?:
  negatedClass: /\[\^/, // [^
  repeatedClass: /\\[dws][*+{]/, // \d+
  wildcard: /\.[*+][?)$]/, // .*?
  range: /\[(?:a-z|A-Z|0-9)/, // [a-z
});

export function isPattern(source: string, literal: Range): boolean {
  const before = textBefore(source, literal);
  return (
    PATTERN_CALL.test(before) ||
    NAMES_CALL.test(before) ||
    PATTERN_SYNTAX.test(source.slice(literal.start, literal.end))
  );
}

/** Whether a literal is handed to something that shows it to people, and so is no key, command or pattern. */
export function isShown(source: string, literal: Range): boolean {
  return MESSAGE_CALL.test(textBefore(source, literal));
}

export function isOneWord(text: string): boolean {
  return ONE_WORD.test(text);
}

/** Whether a one-word literal names something: it is a key, a module, a member of a list of names, or is compared. */
export function isUsedAsName(source: string, literal: Range): boolean {
  const before = textBefore(source, literal);
  const after = source.slice(literal.end, literal.end + CONTEXT / 2);
  if (KEY_BEFORE.test(before)) return !isShown(source, literal);
  // The colon after `done ? "yes"` is not a key's.
  if (KEY_AFTER.test(after) && !/\?\s*$/.test(before)) return true;
  const isInList = LIST_BEFORE.test(before) && LIST_AFTER.test(after);
  return isInList && /^\P{L}+\p{Ll}/u.test(source.slice(literal.start, literal.end));
}

/** Whether at least half of what stands between the spaces is plain words. */
export function readsAsLanguage(text: string): boolean {
  if (!/\s/.test(text) || isQueryOrCode(text)) return false;
  let words = 0;
  let others = 0;
  for (const token of text.split(/\s+/)) {
    if (PLAIN_WORD.test(token)) words++;
    else if (token !== '' && !token.includes(MASK) && !NEUTRAL.test(token)) others++;
  }
  return words > 0 && words >= others;
}

/** For a string that is known to be shown, two words in a row are enough. */
export function hasPhrase(text: string): boolean {
  return PHRASE.test(inPlainLetters(text));
}

function isQueryOrCode(text: string): boolean {
  if (QUERY.test(text) || CODE_LINES.test(text)) return true;
  return COMMAND.test(text) && !STOP_WORD.test(text);
}

function textBefore(source: string, literal: Range): string {
  return source.slice(Math.max(0, literal.start - CONTEXT), literal.start);
}
