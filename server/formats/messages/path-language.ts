// What a file's path says about its messages. A code such as `it` or `id` counts only beside another sign of translation.
import { anyWord, pattern, wordSet } from '../../engine/common/patterns.ts';
import type { SpanKind } from '../../engine/text/span.ts';
import { UNDETERMINED, isEnglish, tagOf, tagOfLoneName, tagOfName } from './language-tags.ts';

/** Files that hold nothing but messages. */
const MESSAGE_EXTENSIONS = wordSet('po arb resx resw strings stringsdict xlf xliff');
/** Files that may hold anything. */
const DATA_EXTENSIONS = wordSet('json jsonc json5 yaml yml properties xml toml');
/** Code and pages, which are translations only in a folder that is plainly for them. */
const OTHER_EXTENSIONS = wordSet('js mjs cjs ts php ftl ini md mdx html txt');

/** Countries' codes, which are often written for their languages. */
const COUNTRIES = wordSet('al by cn cz dk gr il ir jp mx ua vn');
/** In a path these stand for TypeScript and for an example, far more often than for Tsonga and Bavarian. */
const UNLIKELY_CODES = wordSet('ts bar');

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
  const mayHoldMessages =
    MESSAGE_EXTENSIONS.has(extension) || DATA_EXTENSIONS.has(extension) || OTHER_EXTENSIONS.has(extension);
  return dot > 0 && mayHoldMessages && !TOOL_FILE.test(name)
    ? { folders, stem: name.slice(0, dot), extension }
    : undefined;
}

/** The language of a name that stands where languages do. */
function tagAmongLanguages(name: string): string | undefined {
  if (UNLIKELY_CODES.has(name)) return undefined;
  return COUNTRIES.has(name) ? UNDETERMINED : tagOf(name);
}

/** The language of the nearest name whose parent is a list of languages. */
function listedLanguage(names: readonly string[], list: RegExp): string | undefined {
  const listed = names.filter((_, index) => list.test(names[index + 1] ?? ''));
  return listed.map(tagAmongLanguages).find((tag) => tag !== undefined);
}

function languageOfPlatformFolder(folder: string): string | undefined {
  const android = ANDROID_FOLDER.exec(folder)?.groups;
  if (android) return tagOf(android.region ? `${android.code}-${android.region}` : android.code);
  const tag = (ANDROID_TAG_FOLDER.exec(folder) ?? APPLE_FOLDER.exec(folder))?.groups?.tag;
  return tag === undefined ? undefined : tagOf(tag.replaceAll('+', '-'));
}

/** `de/LC_MESSAGES/shop.po`, `locales/de/shop/cart.json`, `de/messages.json`. */
function languageOfFolders({ folders, extension }: FilePath): string | undefined {
  const [parent = ''] = folders;
  if (parent === 'LC_MESSAGES') return tagOf(folders[1] ?? '');
  const listed = listedLanguage(folders, LANGUAGES_FOLDER);
  if (listed !== undefined) return listed;
  // Java's and .NET's folders are packages, such as `de` or `el`.
  if (extension === 'properties' || extension === 'resx') return undefined;
  return extension === 'po' ? tagOfName(parent) : tagOfLoneName(parent);
}

/** `de.yml`, `messages_fr.properties`, `Resources.ru.resx`. */
function languageOfName({ folders, stem, extension }: FilePath): string | undefined {
  const isAmongLanguages = MESSAGE_EXTENSIONS.has(extension) || LANGUAGES_FOLDER.test(folders[0] ?? '');
  const whole = isAmongLanguages ? tagAmongLanguages(stem) : tagOfName(stem);
  if (whole !== undefined) return whole;
  for (const { 0: separator, index } of stem.matchAll(SEPARATOR)) {
    const base = stem.slice(0, index);
    const suffix = stem.slice(index + 1);
    const isJavaSuffix = extension === 'properties' && separator === '_';
    const namesMessages = MESSAGE_STEM.test(base) || (isJavaSuffix && BUNDLE_STEM.test(base));
    // Even a message file may be called `sign-in` or `how_to`.
    const isSure = namesMessages || (isAmongLanguages && (separator === '.' || isJavaSuffix || extension === 'arb'));
    const isLikely = isAmongLanguages || isJavaSuffix;
    const tag = isSure ? tagAmongLanguages(suffix) : tagOfName(suffix);
    if (tag !== undefined && (isSure || isLikely)) return tag;
  }
  return undefined;
}

/** `locales/de.js`, `i18n/fr/guide.md`, and Laravel's `lang/de/auth.php`. */
function languageOfOtherFile({ folders, stem, extension }: FilePath): string | undefined {
  const names = [stem, ...folders];
  return listedLanguage(names, MESSAGE_FOLDER) ?? (extension === 'php' ? listedLanguage(names, /^lang$/) : undefined);
}

/** The BCP 47 tag that a translation's path gives it. Undefined for any other file. */
export function languageOfPath(path: string): string | undefined {
  const file = parse(path);
  if (!file) return undefined;
  if (OTHER_EXTENSIONS.has(file.extension)) return languageOfOtherFile(file);
  return languageOfPlatformFolder(file.folders[0] ?? '') ?? languageOfFolders(file) ?? languageOfName(file);
}

/**
 * The language of a span, in a file whose path gives `ofPath`. The comments of a translation are left alone: some are the
 * translator's, and some are copied from the original.
 */
export function languageOfSpan(
  span: { readonly kind: SpanKind; readonly language?: string },
  ofPath: string | undefined,
): string | undefined {
  if (span.language !== undefined || ofPath === undefined || span.kind === 'identifier') return span.language;
  if (span.kind !== 'comment') return ofPath;
  return isEnglish(ofPath) ? undefined : UNDETERMINED;
}

/** Whether a file's path shows that its values are messages, and not settings. */
export function isMessagePath(path: string): boolean {
  const file = parse(path);
  if (!file) return false;
  const { folders, stem, extension } = file;
  const isBundle = extension === 'properties' && (MESSAGE_STEM.test(stem) || BUNDLE_STEM.test(stem));
  const isNamedSo = isBundle || stem.endsWith('.nls') || MESSAGE_FOLDER.test(folders[0] ?? '');
  const isTranslation = (listedLanguage(folders, LANGUAGES_FOLDER) ?? languageOfName(file)) !== undefined;
  return isNamedSo || isTranslation || MESSAGE_EXTENSIONS.has(extension);
}
