// Typst's code is read only as far as is needed to find where it ends, and which function is given which text.
import { anyOf, pattern } from '../../../engine/common/patterns.ts';
import { isEmbedded, type Frame } from './frames.ts';
import { BRANCHES, INVISIBLE, STATEMENTS, STYLES, WORDLESS } from './names.ts';
import type { Scanner } from './scanner.ts';
import { readString } from './strings.ts';

const NAME = /[\p{ID_Start}_][\p{ID_Continue}-]*/u;
const TOKEN = anyOf(
  {
    name: pattern`(?<name>${NAME})`,
    label: /<[\p{ID_Continue}:.-]{1,200}>/u, // <fig:one>
    number: /\d+(?:\.\d+)?[a-z%]*/, // 1.5em
    comment: /\/[/*]/,
    backticks: /`+/,
    operator: /[=!<>]=|=>/,
    spaces: /[ \t]+/,
    other: /[^]/,
  },
  'uy',
);
/** `context` only wraps the expression after it. */
const CONTEXT = /context(?: +|(?=[[{(]))/y;
const FIRST_NAME = new RegExp(NAME, 'uy');
const LITERAL_START = /[[({"`\d]/y;
/** What carries an expression on, with no space before it. */
const POSTFIX = /[[(]|\.(?=\p{ID_Start})/uy;
const ELSE = /[ \t]*else(?![\w-])/y;
const ALL_THAT_FOLLOWS = /[ \t]*:/y;
const NAMES_A_VALUE = /[ \t]*(?::|=(?![=>]))/y;
const SEMICOLON = /;/y;

/** A `#` has been taken, in markup or maths. */
export function openEmbedded(scanner: Scanner): void {
  const start = scanner.position - 1;
  const { sentence } = scanner;
  scanner.take(CONTEXT);
  const name = scanner.peek(FIRST_NAME)?.[0] ?? '';
  if (!name && !scanner.peek(LITERAL_START)) return sentence?.mask(start, scanner.position);
  if (STATEMENTS.has(name) || BRANCHES.has(name)) {
    sentence?.flush();
    return scanner.open(STATEMENTS.has(name) ? 'statement' : 'branch');
  }
  const next = scanner.source[scanner.position + name.length];
  const runsOn = sentence !== undefined && STYLES.has(name) && (next === '[' || (name !== '' && next === '('));
  // A call seldom ends a word, but it may begin one: `#acr("PC")s`.
  if (!runsOn && (next === '[' || next === '(')) sentence?.space(start, start);
  if (!runsOn && !INVISIBLE.has(name)) sentence?.mask(start, scanner.position + name.length);
  scanner.open('expression', { runsOn });
  readToken(scanner);
}

export function closeEmbedded(scanner: Scanner): void {
  // A style that was given no markup, as in `#link("…")`, still prints something.
  if (scanner.frame.runsOn) scanner.sentence?.maskApart(scanner.position, scanner.position);
  scanner.close();
}

/** Reads one step of code, which is not a line break. */
export function readCode(scanner: Scanner): void {
  const { frame } = scanner;
  if (frame.mode === 'expression') {
    if (!scanner.peek(POSTFIX)) {
      scanner.take(SEMICOLON);
      return closeEmbedded(scanner);
    }
    if (scanner.source[scanner.position] === '.') scanner.position++;
  } else if (frame.mode === 'branch' && frame.isBlock) {
    if (!scanner.take(ELSE)) return closeEmbedded(scanner);
    frame.isBlock = false;
    frame.name = '';
    return;
  }
  readToken(scanner);
}

function readToken(scanner: Scanner): void {
  const { frame } = scanner;
  const match = scanner.take(TOKEN);
  if (!match) return;
  const [token] = match;
  if (match.groups?.name) return readName(scanner, token);
  if (token === '(') return openParentheses(scanner);
  if (token === '[') return openContent(scanner);
  if (token === '.') return;
  frame.name = '';
  frame.callLanguage = undefined;
  if (token === '{') {
    frame.isBlock = frame.mode === 'branch';
    scanner.open('braces');
  } else if (')]}'.includes(token)) closeBracket(scanner, token);
  else if (token === '"') readString(scanner);
  else if (token === '$') readDollar(scanner);
  else if (token === '//' || token === '/*') scanner.readComment(token);
  else if (token[0] === '`') scanner.skipRaw(token);
  else if (token === ',') frame.key = frame.outerKey;
  else if (token === ';') endStatement(scanner);
}

export function endStatement(scanner: Scanner): void {
  if (isEmbedded(scanner.frame)) closeEmbedded(scanner);
  else Object.assign(scanner.frame, { key: '', keyword: '', name: '', callLanguage: undefined });
}

function readName(scanner: Scanner, name: string): void {
  const { frame } = scanner;
  // `text.with(…)` takes the arguments of `text`.
  if (name !== 'with') frame.name = name;
  if (STATEMENTS.has(name) && frame.keyword === '')
    frame.keyword = name === 'show' && scanner.peek(ALL_THAT_FOLLOWS) ? 'show:' : name;
  else if (frame.mode !== 'expression' && scanner.peek(NAMES_A_VALUE)) frame.key = name;
}

const isWordlessCall = (frame: Frame): boolean => frame.isWordless || WORDLESS.has(frame.name);

function openParentheses(scanner: Scanner): void {
  const { frame } = scanner;
  // The items of an array belong to the key that it is given for.
  const key = frame.name === '' ? frame.key : '';
  scanner.open('parentheses', { callee: frame.name, key, outerKey: key, isWordless: isWordlessCall(frame) });
}

function openContent(scanner: Scanner): void {
  const { frame } = scanner;
  const language = frame.callLanguage ?? frame.language;
  const runsOn = frame.runsOn && language === frame.language;
  if (runsOn) frame.runsOn = false;
  frame.isBlock = frame.mode === 'branch';
  scanner.open('markup', { language, runsOn, isWordless: isWordlessCall(frame) });
}

/** Code that stands in a formula ends with it. */
function readDollar(scanner: Scanner): void {
  if (!isEmbedded(scanner.frame) || scanner.frames.at(-2)?.mode !== 'maths') return openMaths(scanner);
  scanner.position--;
  closeEmbedded(scanner);
}

/** A `$` has been taken. */
export function openMaths(scanner: Scanner): void {
  scanner.open('maths', { isBlock: /\s/.test(scanner.source[scanner.position] ?? '') });
}

function closeBracket(scanner: Scanner, bracket: string): void {
  // The bracket belongs to what the code stands in, which reads it next.
  if (isEmbedded(scanner.frame) || bracket === ']') scanner.position--;
  if (isEmbedded(scanner.frame)) return closeEmbedded(scanner);
  scanner.close();
  const { keyword, callLanguage } = scanner.frame;
  if (callLanguage && (keyword === 'set' || keyword === 'show:')) setLanguage(scanner, callLanguage);
}

/** A rule holds to the end of the block that it stands in. */
function setLanguage(scanner: Scanner, language: string): void {
  const block = scanner.frames.findLast((frame) => !isEmbedded(frame));
  if (!block) return;
  block.language = language;
  // The sentence so far ended at the rule, and what follows is no longer in the language of the one around it.
  block.runsOn = false;
}
