/** The settings of typos, as layers. */
import { wordSet } from '../../engine/common/patterns.ts';
import { type Config, strings } from '../cspell/config.ts';
import { pathMatcher } from '../files/globs.ts';
import { type Layer, type Origin, layerOf } from '../settings/layer.ts';
import { type Losses, isRecord } from '../settings/validate.ts';
import { type Scope, foreignPattern, literally } from './foreign-patterns.ts';
import { reportSkipped } from './skipped.ts';

/** The built-in types whose files are not simply `*.NAME`. */
const TYPE_GLOBS: Readonly<Record<string, string>> = {
  c: '*.{c,h}',
  cpp: '*.{cc,cpp,cxx,hh,hpp,hxx,inl}',
  csharp: '*.cs',
  docker: '*Dockerfile*',
  html: '*.{html,htm,ejs}',
  js: '*.{js,cjs,mjs,jsx,vue}',
  jupyter: '*.ipynb',
  kotlin: '*.{kt,kts}',
  make: '{Makefile,makefile,GNUmakefile,*.mk}',
  md: '*.{md,markdown,mdx}',
  perl: '*.{pl,pm,t}',
  py: '*.{py,pyi}',
  ruby: '{*.rb,*.gemspec,Gemfile,Rakefile}',
  rust: '*.rs',
  sh: '*.{sh,bash,zsh}',
  tex: '*.{tex,ltx,cls,sty,bib}',
  ts: '*.{ts,tsx,cts,mts}',
  yaml: '*.{yaml,yml}',
};
const PATTERN_SCOPES: Readonly<Record<string, Scope>> = {
  'extend-ignore-re': 'text',
  'extend-ignore-identifiers-re': 'identifier',
  'extend-ignore-words-re': 'word',
};
const OBEYED = wordSet(`
  files default type extend-exclude ignore-hidden extend-glob extend-words extend-identifiers check-file locale
  ${Object.keys(PATTERN_SCOPES).join(' ')}
`);
/** They widen or narrow typos' own search, or tune how it cuts names. */
const WITHOUT_EFFECT = wordSet('binary check-filename unicode ignore-hex identifier-leading-digits');

const tableOf = (value: unknown): Config => (isRecord(value) ? value : {});
const pairsOf = (table: unknown): [string, string][] =>
  Object.entries(tableOf(table)).map(([word, fix]) => [word, String(fix)]);

function layerOfTable(table: Config, origin: Origin, losses: Losses, extras: Partial<Layer>): Layer {
  const [words, names] = [pairsOf(table['extend-words']), pairsOf(table['extend-identifiers'])];
  const isAccepted = ([word, fix]: [string, string]): boolean => word === fix;
  const written = Object.entries(PATTERN_SCOPES).flatMap(([key, scope]) =>
    strings(table[key]).map((text) => ({ text, scope })),
  );
  for (const [name] of names.filter(isAccepted)) written.push({ text: `^${literally(name)}$`, scope: 'identifier' });
  const patterns = written.flatMap(({ text, scope }) => foreignPattern(text, scope, origin.source, losses.lose) ?? []);
  const settings = {
    ignoreWords: words.filter(isAccepted).map(([word]) => word),
    forbiddenWords: Object.fromEntries([...words, ...names].filter((pair) => !isAccepted(pair))),
    ...(typeof table.locale === 'string' && table.locale !== 'en' && { language: table.locale }),
    ...(typeof table['check-file'] === 'boolean' && { enabled: table['check-file'] }),
  };
  return layerOf(settings, origin, losses.warn, { patterns, isForeign: true, unread: losses.messages, ...extras });
}

export function typosLayers(config: Config, origin: Origin, losses: Losses): Layer[] {
  const { system, base, source } = origin;
  const [files, usual] = [tableOf(config.files), tableOf(config.default)];
  const types = Object.entries(tableOf(config.type)).map(([name, table]) => [name, tableOf(table)] as const);
  const keys = [config, files, usual, ...types.map(([, table]) => table)].flatMap(Object.keys);
  reportSkipped(
    source,
    keys.filter((key) => !OBEYED.has(key) && !WITHOUT_EFFECT.has(key)),
    losses,
  );
  const excluded = [...(files['ignore-hidden'] === true ? ['.*'] : []), ...strings(files['extend-exclude'])];
  const layersOfTypes = types.map(([name, table]) => {
    const usualGlob = Object.hasOwn(TYPE_GLOBS, name) ? TYPE_GLOBS[name] : `*.${name}`;
    const matches = pathMatcher(system, [usualGlob, ...strings(table['extend-glob'])], base);
    return layerOfTable(table, origin, losses, { appliesTo: ({ path }) => path !== undefined && matches(path) });
  });
  return [layerOfTable(usual, origin, losses, { ignores: pathMatcher(system, excluded, base) }), ...layersOfTypes];
}
