const BEYOND_ASCII = /[^\0-\x7F]/;
/** Accented Latin, Cyrillic, Greek and the other scripts that have capitals. */
const OTHER_LETTERS = /(?![A-Za-z])[\p{Ll}\p{Lu}]\p{M}*|\p{M}+/gu;

/**
 * A line of another language in the letters that the patterns for English know. Its words lose their capitals, which
 * German gives to every noun.
 */
export function inPlainLetters(line: string): string {
  if (!BEYOND_ASCII.test(line)) return line;
  const plain = line.replace(OTHER_LETTERS, 'e');
  return plain === line ? line : plain.replaceAll('’', "'").replace(/\b[A-Z](?=[a-z])/g, 'e');
}
