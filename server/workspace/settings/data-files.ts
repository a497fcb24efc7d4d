import type { ParseError } from 'jsonc-parser';
import type { Warn } from '../../checker/errors.ts';

async function parseToml(path: string, text: string, warn: Warn): Promise<unknown> {
  const { TomlError, parse } = await import('smol-toml');
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split('\n', 1)[0].replace('Invalid TOML document: ', '');
    return warn(`${path}:${error.line}: not valid TOML (${reason}), so none of it applies.`);
  }
}

/** Parses JSON with comments, YAML or TOML. After a syntax error, which it reports, it gives what could be read. */
export async function parseDataFile(path: string, text: string, warn: Warn): Promise<unknown> {
  if (/\.ya?ml$/.test(path)) return (await import('./yaml.ts')).parseYaml(path, text, warn);
  if (path.endsWith('.toml')) return parseToml(path, text, warn);
  try {
    return JSON.parse(text);
  } catch {
    // The lenient parser is loaded only for the files that need it.
    const { parse, printParseErrorCode } = await import('jsonc-parser');
    const errors: ParseError[] = [];
    const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors.length > 0) {
      const reason = printParseErrorCode(errors[0].error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase();
      const line = text.slice(0, errors[0].offset).split(/\r\n?|\n/).length;
      warn(`${path}:${line}: not valid JSON (${reason}). What could be read applies.`);
    }
    return value;
  }
}
