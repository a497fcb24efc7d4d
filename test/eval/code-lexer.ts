/** Finds comments, messages and defined names without the formats' help, so that what they fail to read is measured. */
import { extname } from 'node:path';

const SLASH_COMMENT = /\/\/.*|\/\*[^]*?\*\//;
const DOUBLE_QUOTED = /"(?:[^"\\\n]|\\[^])*"/;
const SINGLE_QUOTED = /'(?:[^'\\\n]|\\[^])*'/;
const CHARACTER = /'(?:[^'\\\n]|\\.[^'\n]{0,8})'/;
const BACKQUOTED = /`[^`]*`/;
const TRIPLE_QUOTED = /"""[^]*?"""|'''[^]*?'''/;
const DOCSTRING = new RegExp(`(?<=(?:^|:\\n|\\n\\n|#.*\\n)[ \\t]*r?)(?:${TRIPLE_QUOTED.source})`);
const REGEXP_LITERAL = /(?<=[(,=:] ?)\/(?![/*])(?:[^/\\\n]|\\.)+\//;
const RUST_STRING = /r#"[^]*?"#|"(?:[^"\\]|\\[^])*"/;

const either = (patterns) => patterns.map(({ source }) => source).join('|') || '(?!)';

/** `others` may hold a quote or a comment's marker, and are neither. */
function syntax({ comments = [SLASH_COMMENT], strings, others = [], definitions }) {
  const tokens = `(?<comment>${either(comments)})|(?<string>${either(strings)})|${either(others)}`;
  return { tokens: new RegExp(tokens, 'g'), definitions: new RegExp(either(definitions), 'gm') };
}

const after = (keywords) => new RegExp(`(?<=\\b(?:${keywords}) )\\w+`);
/** `int count =`, `Shop *open(…) {`. */
const AFTER_TYPE = /(?<=\b(?:int|long|bool|boolean|void|char|auto|\w+_t|[A-Z]\w+>?) [*&]?)\w+(?= =|[;,)]|\(.*\{)/;

const GO = syntax({
  strings: [DOUBLE_QUOTED, BACKQUOTED],
  others: [CHARACTER],
  definitions: [after('func|type|var|const'), /(?<=^func \([^()]*\) )\w+/, /\b\w+(?= :=)/],
});
const PYTHON = syntax({
  comments: [/#.*/, DOCSTRING],
  strings: [TRIPLE_QUOTED, DOUBLE_QUOTED, SINGLE_QUOTED],
  definitions: [after('def|class'), /(?<=^ *(?:self\.)?)\w+(?= = )/],
});
const SCRIPT = syntax({
  strings: [DOUBLE_QUOTED, SINGLE_QUOTED, BACKQUOTED],
  others: [REGEXP_LITERAL],
  definitions: [after('function|class|interface|const|let|var')],
});
const C_OR_JAVA = syntax({
  strings: [DOUBLE_QUOTED],
  others: [CHARACTER],
  definitions: [after('class|struct|interface|enum|define'), AFTER_TYPE],
});
const RUST = syntax({
  strings: [RUST_STRING],
  others: [CHARACTER],
  definitions: [after('fn|struct|enum|trait|const|let|let mut')],
});

const SYNTAXES = [
  { syntax: GO, extensions: /^\.go$/ },
  { syntax: PYTHON, extensions: /^\.py$/ },
  { syntax: SCRIPT, extensions: /^\.[cm]?[jt]s$/ },
  { syntax: C_OR_JAVA, extensions: /^\.(?:[ch]|cc|[ch]pp|java)$/ },
  { syntax: RUST, extensions: /^\.rs$/ },
];

const syntaxOf = (path) => SYNTAXES.find(({ extensions }) => extensions.test(extname(path)))?.syntax;
export const canLex = (path) => syntaxOf(path) !== undefined;

/** A word that is no part of a name, a path or a call. */
const FREE_WORD = /(?<=^|[\s("'`]|[a-z]-)[A-Za-z][a-z]*(?:'[a-z]+)?(?=[.,:;!?)"'`]*(?:\s|$)|-[a-z])/g;
/** A string with two words in a row is a message. */
const TWO_WORDS = /\b[A-Za-z][a-z]+[,:]? [a-z]{2,}\b/;
const WORD_IN_NAME = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g;

const wordsOf = (text, pattern, offset) =>
  [...text.matchAll(pattern)].map(({ 0: word, index }) => ({ word, starts: [offset + index] }));

/** The words of each kind. A word of a name has a start in each of the name's occurrences. */
export function lex(path, text) {
  const { tokens, definitions } = syntaxOf(path);
  const comments = [];
  const messages = [];
  let code = '';
  for (const { 0: token, index, groups } of text.matchAll(tokens)) {
    if (groups.comment) comments.push(...wordsOf(token, FREE_WORD, index));
    else if (groups.string && TWO_WORDS.test(token)) messages.push(...wordsOf(token, FREE_WORD, index));
    code += text.slice(code.length, index) + token.replace(/./g, '·');
  }
  code += text.slice(code.length);

  const occurrences = new Map(code.match(definitions)?.map((name) => [name, []]));
  for (const { 0: name, index } of code.matchAll(/\w+/g)) occurrences.get(name)?.push(index);
  const names = [...occurrences].flatMap(([name, starts]) =>
    [...name.matchAll(WORD_IN_NAME)].map(({ 0: word, index }) => ({ word, starts: starts.map((at) => at + index) })),
  );
  return { comments, messages, names };
}
