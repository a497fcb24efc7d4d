/** Turns one code off in a settings file, and leaves its comments and layout as they are. */
import { existsSync, readFileSync } from 'node:fs';
import { type ParseError, applyEdits, modify, parse } from 'jsonc-parser';
import { CODES, type Code } from '../../../shared/settings.ts';
import { UserError, reasonOf } from '../../checker/errors.ts';
import { isRecord } from '../../workspace/settings/validate.ts';
import { decodeStored, encode } from './encoding.ts';
import { overwrite } from './overwrite.ts';

const EMPTY_SETTINGS = '{}\n';
const USUAL_INDENT = '  ';

function withCodeOff(text: string, code: Code): string {
  const errors: ParseError[] = [];
  const settings: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
  if (errors.length > 0 || !isRecord(settings)) throw new UserError('it does not hold one JSON object');
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? USUAL_INDENT;
  const options = { formattingOptions: { insertSpaces: indent[0] === ' ', tabSize: indent.length } };
  const { severity = {} } = settings;
  if (isRecord(severity)) return applyEdits(text, modify(text, ['severity', code], 'off', options));
  // One severity for all codes becomes one for each.
  const byCode = Object.fromEntries(CODES.map((other) => [other, other === code ? 'off' : severity]));
  return applyEdits(text, modify(text, ['severity'], byCode, options));
}

export function turnOffInFile(path: string, code: Code): void {
  try {
    const before = existsSync(path) ? readFileSync(path) : undefined;
    const content = decodeStored(before ?? Buffer.from(EMPTY_SETTINGS));
    overwrite(path, encode({ ...content, text: withCodeOff(content.text, code) }), before);
  } catch (error) {
    throw new UserError(`Cannot turn ${code} off in ${path}: ${reasonOf(error)}.`);
  }
}
