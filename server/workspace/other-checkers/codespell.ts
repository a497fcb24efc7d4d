/** The settings of codespell, as a layer. */
import { wordSet } from '../../engine/common/patterns.ts';
import type { Config } from '../cspell/config.ts';
import type { PathTest } from '../files/globs.ts';
import { pathWithin, resolveSetting } from '../files/paths.ts';
import { type Layer, type NamedFile, type Origin, layerOf } from '../settings/layer.ts';
import type { Losses } from '../settings/validate.ts';
import { foreignPattern, literally } from './foreign-patterns.ts';
import { reportSkipped } from './skipped.ts';

const OBEYED = wordSet('skip ignore-words ignore-words-list ignore-regex ignore-multiline-regex exclude-file');
/** They choose codespell's own lists and its output, or are about links, which are never checked. */
const WITHOUT_EFFECT = wordSet(`
  builtin count summary quiet-level check-hidden check-filenames write write-changes interactive enable-colors disable-colors
  context before-context after-context hard-encoding-detection uri-regex uri-ignore-words-list stdin-single-line
`);

/** The `[codespell]` section, as Python's configparser reads it: an indented line goes on with the value above. */
export function codespellSection(text: string): Config | undefined {
  const section = text.split(/^(?=\[)/m).find((part) => part.startsWith('[codespell]'));
  const lines = section?.split(/\r\n?|\n/).filter((line) => !/^\s*(?:[#;]|$)/.test(line));
  const settings = lines?.join('\n').matchAll(/^([\w-]+)[ \t]*[=:](.*(?:\n[ \t].*)*)/gm);
  return settings && Object.fromEntries(Array.from(settings, ([, key, value]) => [key.toLowerCase(), value.trim()]));
}

const itemsOf = (value: unknown): string[] =>
  [value ?? []]
    .flat()
    .flatMap((item) => String(item).split(/[,\n]/))
    .map((item) => item.trim())
    .filter(Boolean);

/** As Python's fnmatch, where `*` takes slashes too. A name counts at any depth, and a folder covers what is in it. */
function skipTest(globs: readonly string[], base: string): PathTest {
  const sources = globs.map((glob) =>
    glob.replace(/\/$/, '').replace(/\[!?[^\]]+\]|[^]/g, (piece) => {
      if (piece.length > 1) return piece.replace('[!', '[^').replaceAll('\\', '\\\\');
      return { '*': '.*', '?': '.' }[piece] ?? literally(piece);
    }),
  );
  const pattern = new RegExp(`^(?:${sources.join('|')})$`);
  return (path) => {
    const names = pathWithin(base, path)?.split('/') ?? [];
    const folders = names.map((_, at) => names.slice(0, at + 1).join('/'));
    return (
      globs.length > 0 &&
      [...names, ...folders, ...folders.map((inner) => `./${inner}`)].some((name) => pattern.test(name))
    );
  };
}

export async function codespellLayer(
  config: Config,
  origin: Origin & { base: string },
  losses: Losses,
  read: (file: NamedFile) => Promise<string | undefined>,
): Promise<Layer> {
  const { source, base, system } = origin;
  reportSkipped(
    source,
    Object.keys(config).filter((key) => !OBEYED.has(key) && !WITHOUT_EFFECT.has(key)),
    losses,
  );
  const named = (name: string): NamedFile => ({ path: resolveSetting(name, base, system), source, isUsersOwn: false });
  const lineFiles = itemsOf(config['exclude-file']).map(named);
  const lines: string[] = [];
  for (const file of lineFiles) lines.push(...((await read(file))?.split(/\r\n?|\n/) ?? []));
  const wholeLines = lines.filter((line) => line.trim()).map((line) => literally(line.trimEnd()));
  const written = [
    config['ignore-regex'] && `(?m)${config['ignore-regex']}`,
    config['ignore-multiline-regex'] && `(?s)${config['ignore-multiline-regex']}`,
    wholeLines.length > 0 && `(?m)^(?:${wholeLines.join('|')})[ \\t]*$`,
  ].flatMap((text) => (text ? String(text).replace(/^\(\?(\w)\)\(\?(\w+)\)/, '(?$1$2)') : []));
  const isSkipped = skipTest(itemsOf(config.skip), base);
  return layerOf({ ignoreWords: itemsOf(config['ignore-words-list']) }, origin, losses.warn, {
    listFiles: itemsOf(config['ignore-words']).map((name) => ({ ...named(name), format: 'plain', isSuggested: false })),
    patterns: written.flatMap((text) => foreignPattern(text, 'text', source, losses.lose) ?? []),
    ignores: (path) => isSkipped(path) || lineFiles.some((file) => file.path === path),
    unread: losses.messages,
  });
}
