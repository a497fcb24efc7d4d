// A module of its own, so that the parser is loaded only for the projects that need it.
import { parseDocument } from 'yaml';
import type { Warn } from '../../checker/errors.ts';

export function parseYaml(path: string, text: string, warn: Warn): unknown {
  const document = parseDocument(text.replace(/\r(?!\n)/g, '\n'), { uniqueKeys: false });
  if (document.errors.length > 0) warn(`${path}: ${document.errors[0].message.split('\n')[0].replace(/:$/, '.')}`);
  return document.toJS();
}
