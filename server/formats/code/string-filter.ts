// Most strings are not language: they are keys, paths, patterns, queries and pieces of code.
import { MASK, type Range } from '../../engine/text/span.ts';

/** Enough to hold a call such as `regexp.MustCompile(`. */
const CONTEXT = 32;

const PATTERN_CALL =
  /(?:Reg[eE]xp?(?:::new|\.new)?|\bre\.\w+|(?:regexp|Pattern)\.\w+|preg_\w+|\.(?:matches|replaceAll)|\burl|\basm|__asm__)\s*\(\s*$|\b(?:sed|awk|grep|jq|perl)(?: -\w+)* $/;
/** Takes class names, warning names or a command. */
const NAMES_CALL =
  /(?:\b(?:clsx|cn|cva|class[nN]ames|twMerge|vim\.cmd|nvim_command)|@Suppress\w*)\((?:"\w*", )*$|\bclassName ?[=:] ?\{?$|\b(?:trap|eval|(?:ba|z)?sh -c|ssh \S+) $/;
const KEY_BEFORE =
  /(?:[=!]=|@\w+\(|\b(?:feature|target_\w+|rename\w*) =|\b(?:case|when|from|import|in|require\w*|include|source|use|using|load|library|extern|\w*(?:get|has|set|del)\w*|on|once|emit|equals|\w+(?:[sS]With|swith|Prefix|Suffix|Listener|Selector|Element|ById))\s*\(?|[\w)\]]\[)\s*$/;
const KEY_AFTER = /^\s*(?:=>|[=!]=|:(?!:))/;
const LIST_BEFORE = /(?:[[{]|["'],)\s*$/;
const LIST_AFTER = /^\s*(?:,\s*(?:["']|$)|,?\s*[\]}])/;

const ONE_WORD = /^\p{L}\p{Ll}+(?:['’]\p{Ll}+)?[.:!?…]*$/u;
const PLAIN_WORD = /^[("'“‘[*_]{0,3}[\p{L}\p{M}]+(?:['’]\p{L}+)?[)"'”’\],.:;!?…*_]{0,5}$/u;
const NEUTRAL = /^[-–—*=#>:.!?|/&+]+$|^[("']?[\d.,%]+[)"':]*$|^--?\w/;
const QUERY =
  /^\s*(?:SELECT|INSERT INTO|UPDATE \S+ SET|DELETE FROM|(?:CREATE|ALTER|DROP) [A-Z]+|PRAGMA|select (?:\*|\w+,|count\S+))\s/;
const COMMAND = /^[a-z][\w./-]* (?:\S+ ){0,3}--?[a-z]|^[a-z][^\n]{0,200} (?:&&|\|\|) /;
/** Tells `use the --force option` from a command. */
const STOP_WORD = /\b(?:the|is|are|be|to|with|without|not|cannot|use|must|requires|option|flag|argument|for|of)\s/;
const CODE_LINES = /[;{][ \t]*[\r\n][^]{0,200}?[;{}][ \t]*[\r\n]/;
const PATTERN_SYNTAX = /\(\?[:!=<Pi]|\[\^|\\[dws][*+{]|\.[*+][?)$]|\[(?:a-z|A-Z|0-9)/;

export function isPattern(source: string, literal: Range): boolean {
  const before = textBefore(source, literal);
  return (
    PATTERN_CALL.test(before) ||
    NAMES_CALL.test(before) ||
    PATTERN_SYNTAX.test(source.slice(literal.start, literal.end))
  );
}

export function isOneWord(text: string): boolean {
  return ONE_WORD.test(text);
}

/** Whether a one-word literal names something: it is a key, a module, a member of a list of names, or is compared. */
export function isUsedAsName(source: string, literal: Range): boolean {
  const before = textBefore(source, literal);
  const after = source.slice(literal.end, literal.end + CONTEXT / 2);
  if (KEY_BEFORE.test(before) || (KEY_AFTER.test(after) && !/\?\s*$/.test(before))) return true;
  return (
    LIST_BEFORE.test(before) && LIST_AFTER.test(after) && /^\W+[a-z]/.test(source.slice(literal.start, literal.end))
  );
}

/** Whether at least half of what stands between the spaces is plain words. */
export function readsAsLanguage(text: string): boolean {
  if (!/\s/.test(text) || QUERY.test(text) || CODE_LINES.test(text) || (COMMAND.test(text) && !STOP_WORD.test(text)))
    return false;
  let words = 0;
  let others = 0;
  for (const token of text.split(/\s+/)) {
    if (PLAIN_WORD.test(token)) words++;
    else if (token !== '' && !token.includes(MASK) && !NEUTRAL.test(token)) others++;
  }
  return words > 0 && words >= others;
}

function textBefore(source: string, literal: Range): string {
  return source.slice(Math.max(0, literal.start - CONTEXT), literal.start);
}
