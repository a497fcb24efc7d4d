/**
 * Just enough of each language to tell its code from its comments and strings. The real parsers would double the time
 * of a check, and a mistake here only adds or loses a little evidence.
 */

const SLASHES = /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
const HASH = /(?<![$\w{])#.*/;
const DASHES = /--.*|\{-[^]*?(?:-\}|$)|\/\*[^]*?(?:\*\/|$)/;
const BRACKETS = /\(\*[^]*?(?:\*\)|$)|\/\/.*/;
const LONG_STRING = /"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)/;
/** Bounded, so that a quote which is never closed costs little. An apostrophe opens nothing. */
const STRING = /"(?:[^"\\\n]|\\.){0,500}"|(?<![\w&<])'(?:[^'\\\n]|\\.){0,500}'|`[^`]{0,500}`/;

const COMMENTS: readonly (readonly [formats: string, comment: RegExp])[] = [
  ['python ruby crystal shellscript makefile powershell yaml toml dockerfile cmake coffeescript', HASH],
  ['julia nginx perl r tcl', HASH],
  ['php', new RegExp(`${SLASHES.source}|${HASH.source}`)],
  ['lua sql mysql haskell elm vhdl', DASHES],
  ['ocaml fsharp pascal', BRACKETS],
  ['clojure lisp scheme', /;.*/],
  ['ini', /[;#].*/],
  ['erlang octave', /%.*/],
  ['fortran', /!.*/],
  ['vb', /'.*/],
];

const TEXT_FORMATS = new Set(
  'plaintext unknown markdown mdx html xml latex restructuredtext asciidoc git-commit notebook'.split(' '),
);

const asidesWith = (comment: RegExp): RegExp =>
  new RegExp(`(${comment.source}|${LONG_STRING.source})|${STRING.source}`, 'g');
const USUAL_ASIDES = asidesWith(SLASHES);
const ASIDES = new Map(
  COMMENTS.flatMap(([formats, comment]) => formats.split(' ').map((format) => [format, asidesWith(comment)] as const)),
);

/** Finds a format's comments, which it captures, and its strings. A format that is mostly text has none. */
export function asidesOf(format: string): RegExp | undefined {
  return TEXT_FORMATS.has(format) ? undefined : (ASIDES.get(format) ?? USUAL_ASIDES);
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
const MANIFEST_ASIDES = asidesWith(new RegExp(`${HASH.source}|(?<!:)//.*|(?<!\\S)-- .*`));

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
