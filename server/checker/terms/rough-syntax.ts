/**
 * Just enough of each language to tell its code from its comments and strings. The real parsers would double the time
 * of a check, and a mistake here only adds or loses a little evidence.
 */
import { type CommentStyle, commentPattern } from '../../formats/comment-syntax.ts';
import { REGISTRATIONS } from '../../formats/registry.ts';

const LONG_STRING = /"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)/;
/** Bounded, so that a quote which is never closed costs little. An apostrophe opens nothing. */
const STRING = /"(?:[^"\\\n]|\\.){0,500}"|(?<![\w&<])'(?:[^'\\\n]|\\.){0,500}'|`[^`]{0,500}`/;

const asidesWith = (comment: RegExp): RegExp =>
  new RegExp(`(${comment.source}|${LONG_STRING.source})|${STRING.source}`, 'g');
const ASIDES = new Map<CommentStyle, RegExp>();
/** Finds a format's comments, which it captures, and its strings. A format that is mostly text has none. */
export function asidesOf(format: string): RegExp | undefined {
  const style = REGISTRATIONS[format]?.comments;
  if (style && !ASIDES.has(style)) ASIDES.set(style, asidesWith(commentPattern(style)));
  return style && ASIDES.get(style);
}

const MANIFEST_NAMES = [
  /(?:package|composer|deno|bower|vcpkg|elm)\.jsonc?/,
  /(?:cargo|pyproject|project|libs\.versions)\.toml/,
  /(?:pubspec|environment|chart|shard|stack)\.ya?ml/,
  /go\.mod|gemfile|podfile|pipfile|cpanfile|setup\.cfg|conanfile\.txt|build\.(?:gradle(?:\.kts)?|sbt)/,
  /(?:\w+[-_])?requirements(?:[-_.][\w.-]+)?\.(?:txt|in)/,
  /.+\.(?:gemspec|podspec|rockspec|cabal|opam)/,
];
const MANIFEST = new RegExp(`^(?:${MANIFEST_NAMES.map(({ source }) => source).join('|')})$`, 'i');
const MANIFEST_ASIDES = asidesWith(new RegExp(`${commentPattern('hash').source}|(?<!:)//.*|(?<!\\S)-- .*`));

/** The same for a file that names a package and its dependencies. */
export function asidesOfManifest(fileName: string): RegExp | undefined {
  return MANIFEST.test(fileName) ? MANIFEST_ASIDES : undefined;
}

/** Where a file of any kind names a dependency or a program: in Maven, in MSBuild, or in a command. */
export const NAMED_PACKAGE = new RegExp(
  [
    /<artifactId>([\w.-]+)/,
    /<PackageReference Include="([\w.-]+)/,
    // The verb comes first, since it is far quicker to find.
    / (?:install|add)(?<=\b(?:apt(?:-get)?|apk|brew|cargo|dnf|gem|go|npm|pip3?|yarn) \w+)(?: -[\w-]+){0,4} ([\w@/.-]+)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
