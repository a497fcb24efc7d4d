/** The names that stand for patterns: cspell's own, and those that a configuration defines. */
import { type Part, records, strings } from './config.ts';

const quotedBy = (quote: string, breaks: string): string =>
  String.raw`${quote}(?:\\[^]|[^\\${quote}${breaks}])*${quote}`;

const BUILT_IN: Readonly<Record<string, string>> = {
  everything: '/.+/',
  string: `/${quotedBy('"', '\\r\\n')}|${quotedBy("'", '\\r\\n')}|${quotedBy('`', '')}/`,
  cstylecomment: String.raw`/(?<!\w:)\/\/.*|\/\*[^]*?\*\//`,
  phpheredoc: String.raw`/<<<['"]?(\w+)[^]+?^\1;/m`,
  href: String.raw`/\bhref\s*=\s*"[^"\r\n]*"/i`,
};

/** The others of cspell's own match what the recognisers and the formats skip in any case. */
const ALWAYS_SKIPPED = [
  'SpellChecker\\w+',
  'Urls',
  'Email',
  'RsaCert',
  'SshRsa',
  'Base64\\w*',
  'CommitHash(?:Link)?',
  '(?:CStyle|CSS)?HexValues?',
  'SHA',
  'HashStrings',
  'UnicodeRef',
  'UUID',
  'PublicKey',
  'EscapeCharacters',
  'CSS-url',
  'HTML-(?:id|src|class|symbol-entity|IDREF-[\\w-]+)',
  'MARKDOWN-(?:anchor|link(?:-reference|-footer)?)',
];
const IS_ALWAYS_SKIPPED = new RegExp(`^(?:${ALWAYS_SKIPPED.join('|')})$`, 'i');

/** Gives the patterns that a name stands for, or else the text itself. The last definition of a name counts. */
export function patternExpander(parts: readonly Part[]): (text: string) => string[] {
  const named = new Map(Object.entries(BUILT_IN).map(([name, pattern]) => [name, [pattern]]));
  for (const { name, pattern } of parts.flatMap(({ config }) => records(config.patterns)))
    named.set(String(name).toLowerCase(), strings(pattern));
  // A name may stand for other names. `open` is those being expanded, which ends a loop.
  const expand = (text: string, open: readonly string[]): string[] => {
    const name = text.toLowerCase();
    const definition = open.includes(name) ? undefined : named.get(name);
    if (definition) return definition.flatMap((inner) => expand(inner, [...open, name]));
    return IS_ALWAYS_SKIPPED.test(text) ? [] : [text];
  };
  return (text) => expand(text, []);
}
