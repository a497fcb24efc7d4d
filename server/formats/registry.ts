import type { Format } from './format.ts';
import { CODE } from './registrations/code.ts';
import { ELEMENTS } from './registrations/elements.ts';
import { MARKUP } from './registrations/markup.ts';
import { MESSAGES, variantFor } from './registrations/messages.ts';
import type { Registrations } from './registrations/registration.ts';

export const REGISTRATIONS: Registrations = { ...MARKUP, ...ELEMENTS, ...CODE, ...MESSAGES };

/** Editors give these to any file they know nothing about, so the file's name counts for more. */
const GENERIC_IDS = ['', 'plaintext', 'text', 'txt', 'plain', 'fundamental'];

/** Captures `python` in `#!/usr/bin/env -S python3`. */
const SHEBANG = /^#![ \t]*(?:\S*\/)?(?:env[ \t]+(?:-\S+[ \t]+)*)?([a-z]+)/;

/** Suffixes of templates and backups, behind which the real extension stands. */
const WRAPPER_SUFFIX = /\.(?:in|dist|example|sample|orig|bak)$/;

/** Names that come in variants: `Dockerfile.dev`, `LICENSE-MIT`. */
const VARIANT = /^(dockerfile|containerfile|makefile|readme|licen[cs]e|copying)[.-]/;

/** `ls.1`, `Carp.3pm`. Logs and libraries are numbered too, so a request must show. */
const MANUAL = { name: /\.[1-9][a-z]{0,4}(?:\.in)?$/, request: /^\.(?:TH|SH|Dd|Sh) /m };
const HAS_TAGS = /<\/\w+>/;
/** How much of a document's start may tell its format. */
const SAMPLE_LENGTH = 4000;
/** Lists of Python packages. */
const REQUIREMENTS = /^(?:\w+[-_])?(?:requirements|constraints)(?:[-_.][\w.-]+)?\.txt$/;
/** Two words in a row, outside an option, a comment and a marker: no list of packages has that. */
const PROSE_LINE = /^(?![ \t]*--?[a-z])[^#;\r\n]*[a-z] [a-z]/im;

/** VS Code's language identifiers by extension, where one format reads several languages. */
const EDITOR_IDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    c: 'c',
    jsx: 'javascriptreact',
    tsx: 'typescriptreact',
    jsonc: 'jsonc',
    json5: 'json5',
    vue: 'vue',
    svelte: 'svelte',
    sass: 'sass',
    arb: 'json',
  }),
);

/** Formats that editors send under the name of the one that they build on. */
const SENT_AS: ReadonlyMap<string | undefined, string> = new Map(
  Object.entries({
    mdx: 'markdown',
    tsx: 'typescript',
    component: 'html',
    astro: 'html',
    notebook: 'json',
    'json-messages': 'json',
    // VS Code calls many INI files properties, and other editors do the reverse.
    ini: 'properties',
    properties: 'ini',
  }),
);

type Field = 'ids' | 'extensions' | 'files' | 'interpreters';
const indexes: Partial<Record<Field, ReadonlyMap<string, string>>> = {};

/** Where two formats list a value, the first has it. */
function indexOf(field: Field): Map<string, string> {
  const index = new Map<string, string>();
  for (const [name, registration] of Object.entries(REGISTRATIONS).toReversed()) {
    if (field === 'ids') index.set(name, name);
    for (const value of registration[field]?.split(' ') ?? []) index.set(value, name);
  }
  return index;
}

function find(field: Field, value: string | undefined): string | undefined {
  if (!value) return undefined;
  indexes[field] ??= indexOf(field);
  return indexes[field].get(value);
}

function nameForFile(baseName: string): string | undefined {
  const name = baseName.replace(WRAPPER_SUFFIX, '');
  const parts = name.split('.');
  if (parts.at(-2) === 'min' || name === '.terraform.lock.hcl' || REQUIREMENTS.test(name)) return 'data';
  return (
    find('files', name) ??
    find('extensions', parts.length > 1 ? parts.at(-1) : undefined) ??
    find('files', VARIANT.exec(name)?.[1])
  );
}

const baseNameOf = (path: string): string => path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

interface Document {
  readonly languageId?: string;
  readonly fileName?: string;
  readonly source: string;
}

/** Chooses by the editor's language, else the file's name, else its shebang. */
function syntaxOf(document: Document): string {
  const id = (document.languageId ?? '').toLowerCase().replace(/(?:-ts)?(?:-mode)?$/, '');
  const baseName = baseNameOf(document.fileName ?? '').toLowerCase();
  if (REQUIREMENTS.test(baseName) && PROSE_LINE.test(document.source.slice(0, SAMPLE_LENGTH))) return 'plaintext';
  if (MANUAL.name.test(baseName) && MANUAL.request.test(document.source.slice(0, SAMPLE_LENGTH))) return 'man';
  const byFile = nameForFile(baseName);
  // Editors call a lock file JSON or YAML.
  if (byFile === 'data') return byFile;

  const isGeneric = GENERIC_IDS.includes(id);
  // Neovim joins file types with dots, as in `yaml.ansible`.
  const byId = isGeneric ? undefined : (find('ids', id) ?? find('ids', id.split('.')[0]));
  if (byFile && byId && (SENT_AS.get(byFile) === byId || REGISTRATIONS[byFile].isTemplate)) return byFile;
  const byShebang = find('interpreters', SHEBANG.exec(document.source.slice(0, 200))?.[1]);
  // A script may well be called `install` or `news`.
  const byName = byFile === 'plaintext' ? (byShebang ?? byFile) : byFile;
  const known = byId ?? byName ?? byShebang;
  if (known) return known;
  const isProse = isGeneric && (baseName === '' || (id !== '' && !baseName.includes('.')));
  return isProse ? 'plaintext' : 'unknown';
}

/** A template that makes no page has both names: `jinja+yaml`. */
function templateNameFor(template: string, { fileName = '', source }: Document): string {
  const made = nameForFile(
    baseNameOf(fileName)
      .toLowerCase()
      .replace(/\.\w+$/, ''),
  );
  const outer = made ?? (template === 'jinja' && !HAS_TAGS.test(source.slice(0, SAMPLE_LENGTH)) ? 'unknown' : 'html');
  if (outer === 'data') return outer;
  return outer === 'html' || REGISTRATIONS[outer].isTemplate ? template : `${template}+${outer}`;
}

export function formatNameFor(document: Document): string {
  const syntax = syntaxOf(document);
  return REGISTRATIONS[syntax].isTemplate
    ? templateNameFor(syntax, document)
    : variantFor(syntax, document.fileName ?? '');
}

/** What an editor would call a file's language. */
export function languageIdOf(fileName: string | undefined): string {
  return EDITOR_IDS.get(fileName?.split('.').at(-1) ?? '') ?? syntaxOf({ fileName, source: '' });
}

/** Loads a format's parser on first use. A name that is not registered gets the cautious `unknown` format. */
export async function loadFormat(name: string): Promise<Format> {
  const [own, made] = name.split('+');
  const { comments, knowsEveryString, load } = REGISTRATIONS[Object.hasOwn(REGISTRATIONS, own) ? own : 'unknown'];
  const format = await load(made === undefined ? undefined : await loadFormat(made));
  if (comments === undefined) return format;
  const whyNotFixed = knowsEveryString
    ? undefined
    : `in ${name}, a comment cannot always be told from a line of a string`;
  return { ...format, isCode: true, whyNotFixed };
}
