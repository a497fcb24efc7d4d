// What a file's path says about its messages. A code such as `it` or `id` counts only beside another sign of translation.
import { anyWord, pattern } from '../../engine/common/patterns.ts';
import { wordSet } from '../core/word-set.ts';
import { tagOf, tagOfName } from './language-tags.ts';

/** Files that hold nothing but messages. */
const MESSAGE_EXTENSIONS = wordSet('po arb resx resw strings stringsdict xlf xliff');
/** Files that may hold anything. */
const DATA_EXTENSIONS = wordSet('json jsonc json5 yaml yml properties xml toml');

const TRANSLATIONS = anyWord('_?locales? i18n l10n intl nls translations? locali[sz]ations?');
const MESSAGES = anyWord('messages? strings labels texts');
/** A folder whose files are all messages. */
const MESSAGE_FOLDER = new RegExp(pattern`^${TRANSLATIONS}$`, 'i');
/** A folder in which a code is a language. */
const LANGUAGES_FOLDER = new RegExp(pattern`^(?:${TRANSLATIONS}|${MESSAGES}|langs?|languages?|po)$`, 'i');
/** `ValidationMessages`, `package.nls`. */
const MESSAGE_STEM = new RegExp(pattern`(?:${MESSAGES}|(?<![a-z])${TRANSLATIONS})$`, 'i');
const BUNDLE_STEM = /(?:bundle|resources?)$/i;
/** What a folder of translations has when it is a package too. */
const TOOL_FILE = /^(?:\.|(?:package|composer|project|[jt]sconfig|config|schema)(?!\.nls)\b)/i;

/** `values-de`, `values-pt-rBR-land`, `values-mcc310-en`. */
const ANDROID_FOLDER = /^values(?:-m[cn]c\d+){0,2}-(?<code>[a-z]{2,3})(?:-r(?<region>[A-Z]{2}))?(?:-|$)/;
/** `values-b+sr+Latn`. */
const ANDROID_TAG_FOLDER = /^values-b\+(?<tag>[\w+]+)/;
const APPLE_FOLDER = /^(?<tag>.+)\.lproj$/;
const SEPARATOR = /[._-]/g;

interface FilePath {
  /** The nearest first. */
  readonly folders: readonly string[];
  readonly stem: string;
  readonly extension: string;
}

function parse(path: string): FilePath | undefined {
  const [name, ...folders] = path.split(/[/\\]/).reverse();
  const dot = name.lastIndexOf('.');
  const extension = name.slice(dot + 1).toLowerCase();
  const mayHoldMessages = MESSAGE_EXTENSIONS.has(extension) || DATA_EXTENSIONS.has(extension);
  return dot > 0 && mayHoldMessages && !TOOL_FILE.test(name)
    ? { folders, stem: name.slice(0, dot), extension }
    : undefined;
}

function languageOfPlatformFolder(folder: string): string | undefined {
  const android = ANDROID_FOLDER.exec(folder)?.groups;
  if (android) return tagOf(android.region ? `${android.code}-${android.region}` : android.code);
  const tag = (ANDROID_TAG_FOLDER.exec(folder) ?? APPLE_FOLDER.exec(folder))?.groups?.tag;
  return tag === undefined ? undefined : tagOf(tag.replaceAll('+', '-'));
}

/** `de/LC_MESSAGES/shop.po`, `locales/de/shop/cart.json`, `de/messages.json`. */
function languageOfFolders({ folders, stem, extension }: FilePath): string | undefined {
  const [parent = ''] = folders;
  if (parent === 'LC_MESSAGES') return tagOf(folders[1] ?? '');
  const isLanguage = (folder: string, index: number): boolean =>
    LANGUAGES_FOLDER.test(folders[index + 1] ?? '') && tagOf(folder) !== undefined;
  const listed = folders.find(isLanguage);
  if (listed !== undefined) return tagOf(listed);
  const holdsMessages = MESSAGE_EXTENSIONS.has(extension) || MESSAGE_STEM.test(stem);
  // `src/it` holds integration tests.
  return holdsMessages && parent !== 'it' ? tagOfName(parent) : undefined;
}

/** `de.yml`, `messages_fr.properties`, `Resources.ru.resx`. */
function languageOfName({ folders, stem, extension }: FilePath): string | undefined {
  const isAmongLanguages = MESSAGE_EXTENSIONS.has(extension) || LANGUAGES_FOLDER.test(folders[0] ?? '');
  const whole = isAmongLanguages ? tagOf(stem) : tagOfName(stem);
  if (whole !== undefined) return whole;
  for (const { 0: separator, index } of stem.matchAll(SEPARATOR)) {
    const base = stem.slice(0, index);
    const suffix = stem.slice(index + 1);
    const isJavaSuffix = extension === 'properties' && separator === '_';
    const namesMessages = MESSAGE_STEM.test(base) || (isJavaSuffix && BUNDLE_STEM.test(base));
    // Even a message file may be called `sign-in` or `how_to`.
    const isSure = namesMessages || (isAmongLanguages && (separator === '.' || isJavaSuffix || extension === 'arb'));
    const isLikely = isAmongLanguages || isJavaSuffix;
    const tag = isSure ? tagOf(suffix) : tagOfName(suffix);
    if (tag !== undefined && (isSure || isLikely)) return tag;
  }
  return undefined;
}

/** The BCP 47 tag that a message file's path gives it. Undefined for any other file. */
export function languageOfPath(path: string): string | undefined {
  const file = parse(path);
  if (!file) return undefined;
  return languageOfPlatformFolder(file.folders[0] ?? '') ?? languageOfFolders(file) ?? languageOfName(file);
}

/** Whether a file's path shows that its values are messages, and not settings. */
export function isMessagePath(path: string): boolean {
  const file = parse(path);
  if (!file) return false;
  const { folders, stem, extension } = file;
  const isBundle = extension === 'properties' && (MESSAGE_STEM.test(stem) || BUNDLE_STEM.test(stem));
  const isNamedSo = isBundle || stem.endsWith('.nls') || MESSAGE_FOLDER.test(folders[0] ?? '');
  return isNamedSo || MESSAGE_EXTENSIONS.has(extension) || languageOfPath(path) !== undefined;
}
