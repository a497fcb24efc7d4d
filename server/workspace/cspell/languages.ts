/** Chooses the parts of a cspell configuration that are for a document. */
import { extname } from '#path';
import type { DocumentPlace } from '../../checker/checker.ts';
import { languageIdOf } from '../../formats/registry.ts';
import { type Part, lastOf, strings } from './config.ts';

/** cspell's name for a language, which is VS Code's, and what other editors call it. */
const OTHER_NAMES = {
  asciidoc: 'adoc asciidoctor',
  bibtex: 'bib',
  cpp: 'c++',
  csharp: 'cs c-sharp c_sharp',
  dockerfile: 'docker containerfile',
  'git-commit': 'gitcommit commit-msg',
  html: 'mhtml xhtml',
  ini: 'dosini conf',
  javascript: 'js js2',
  javascriptreact: 'jsx rjsx js-jsx javascript.jsx',
  json: 'js-json',
  latex: 'tex plaintex plain-tex context',
  makefile: 'make makefile-gmake makefile-bsdmake',
  markdown: 'md gfm pandoc',
  'objective-c': 'objc',
  perl: 'cperl',
  plaintext: 'text txt plain fundamental',
  powershell: 'ps1 pwsh',
  protobuf: 'proto proto3',
  restructuredtext: 'rst',
  ruby: 'enh-ruby',
  shellscript: 'sh bash zsh ksh shell shell-script',
  terraform: 'tf',
  toml: 'conf-toml',
  typescript: 'ts',
  typescriptreact: 'tsx typescript.tsx',
  xml: 'nxml',
  yaml: 'yml',
};
const USUAL_NAMES = new Map(
  Object.entries(OTHER_NAMES).flatMap(([usual, others]) => others.split(' ').map((other) => [other, usual] as const)),
);
/** Languages of their own to cspell, which one of our formats reads along with others. */
const OWN_LANGUAGE = /^(?:mdx|scss|less|svg)$/;

function usualName(id: string): string {
  const name = id.toLowerCase().replace(/(?:-ts)?(?:-mode)?$/, '');
  // Neovim joins file types with dots, as in `yaml.ansible`.
  const [first] = name.split('.');
  return USUAL_NAMES.get(name) ?? USUAL_NAMES.get(first) ?? first;
}

function languageOf({ path, languageId }: DocumentPlace): string {
  const given = usualName(languageId ?? '');
  // Editors call any file that they know nothing about plain text.
  if (given !== '' && given !== 'plaintext') return given;
  const extension = extname(path ?? '').slice(1);
  const format = languageIdOf(path);
  if (format === 'unknown' || format === 'data') return given || usualName(extension);
  return usualName(OWN_LANGUAGE.test(extension) ? extension : format);
}

const namesIn = (value: unknown): string[] => strings(value).flatMap((list) => list.match(/[^\s,;|]+/g) ?? []);

/** `!python` alone stands for every other language. */
function isForLanguage({ config }: Part, language: string): boolean {
  const names = namesIn(config.languageId);
  const wanted = names.filter((name) => !name.startsWith('!')).map(usualName);
  const unwanted = names.filter((name) => name.startsWith('!')).map((name) => usualName(name.slice(1)));
  if (wanted.includes(language)) return true;
  return !unwanted.includes(language) && (wanted.length === 0 || wanted.includes('*'));
}

/** In cspell's order: the files' top levels, then their overrides, and last the settings for the language. */
export function partsFor(parts: readonly Part[], document: DocumentPlace): Part[] {
  const { path } = document;
  const overrides = parts.flatMap((part) => part.overrides);
  const general = [...parts, ...overrides.filter((override) => path !== undefined && override.appliesTo(path))];
  const byLanguage = general.flatMap(({ languageSettings }) => languageSettings);
  if (byLanguage.length === 0) return general;
  const declared = namesIn(lastOf(general, 'languageId')).map(usualName);
  const languages = declared.length > 0 ? declared : [languageOf(document)];
  return [...general, ...byLanguage.filter((part) => languages.some((language) => isForLanguage(part, language)))];
}

const localesIn = (value: unknown): string[] => namesIn(value).map((name) => name.toLowerCase().replace(/[-_]/g, ''));

/** Leaves out the settings for other locales. As in cspell, "en" is not "en-US". */
export function inLocale(parts: readonly Part[]): Part[] {
  const current = ['*', ...localesIn(lastOf(parts, 'language') ?? 'en')];
  return parts.filter(({ config }) => {
    const wanted = localesIn(config.locale ?? config.local);
    return wanted.length === 0 || wanted.some((locale) => current.includes(locale));
  });
}
