// A module of its own, so that the parser is loaded only for the projects that need it.
import { parseDocument } from 'yaml';
import type { Warn } from '../../checker/errors.ts';

export function parseYaml(path: string, text: string, warn: Warn): unknown {
  const document = parseDocument(text.replace(/\r(?!\n)/g, '\n'), { uniqueKeys: false });
  const [error] = document.errors;
  if (error) {
    const [firstLine] = error.message.split('\n');
    warn(`${path}: ${firstLine.replace(/:$/, '.')}`);
  }
  return document.toJS();
}
