import type { Syntax } from '../stream/described-mode.ts';
import { DEFINITIONS } from '../programming/definitions.ts';
import { once } from '../../engine/common/caches.ts';
import type { StreamParser } from '@codemirror/streamparser';
import type { Format } from '../format.ts';
import type { StreamRules } from '../stream/stream-reader.ts';
import type { CodeRegistrations } from './registration.ts';

/** Single quotes hold characters or names. */
const DOUBLE_QUOTED: StreamRules = { strings: { wordless: /['`]/ } };
const EITHER_QUOTE: StreamRules = { strings: { apostrophe: "\\'", wordless: /`/ } };
const CONFIGURATION: StreamRules = { strings: { phrasesOnly: true } };

async function withMode(mode: StreamParser<unknown>, rules?: StreamRules): Promise<Format> {
  return (await import('../stream/stream-reader.ts')).streamFormat(mode, rules);
}

async function described(syntax: Syntax, rules = DOUBLE_QUOTED): Promise<Format> {
  return withMode((await import('../stream/described-mode.ts')).describedMode(syntax), rules);
}

export const CODE: CodeRegistrations = {
  javascript: {
    comments: 'slashes',
    knowsEveryString: true,
    ids: 'javascriptreact js js2 jsx rjsx js-jsx',
    extensions: 'js mjs cjs jsx',
    interpreters: 'node nodejs',
    load: async () => (await import('../programming/javascript.ts')).javascript,
  },
  typescript: {
    comments: 'slashes',
    knowsEveryString: true,
    ids: 'ts',
    extensions: 'ts mts cts',
    interpreters: 'deno bun tsx ts',
    load: async () => (await import('../programming/javascript.ts')).typescript,
  },
  tsx: {
    comments: 'slashes',
    knowsEveryString: true,
    ids: 'typescriptreact typescript.tsx',
    extensions: 'tsx',
    load: async () => (await import('../programming/javascript.ts')).tsx,
  },
  python: {
    comments: 'hash',
    knowsEveryString: true,
    ids: 'starlark bzl',
    extensions: 'py pyi pyw bzl',
    files: 'sconstruct',
    interpreters: 'python pypy uv',
    load: async () => (await import('../programming/python.ts')).format,
  },
  rust: {
    comments: 'slashes',
    knowsEveryString: true,
    ids: 'rustic',
    extensions: 'rs',
    load: async () => (await import('../programming/rust.ts')).format,
  },
  go: {
    comments: 'slashes',
    knowsEveryString: true,
    ids: 'golang',
    extensions: 'go',
    load: async () => (await import('../programming/go.ts')).format,
  },
  java: {
    comments: 'slashes',
    knowsEveryString: true,
    extensions: 'java',
    load: async () => (await import('../programming/java.ts')).format,
  },
  cpp: {
    comments: 'slashes',
    knowsEveryString: true,
    ids: 'c c++ cuda cuda-cpp arduino',
    extensions: 'c h cc cpp cxx c++ hh hpp hxx ipp tcc cu cuh ino',
    load: async () => (await import('../programming/cpp.ts')).format,
  },
  php: {
    comments: 'slashesOrHash',
    knowsEveryString: true,
    extensions: 'php phtml',
    interpreters: 'php',
    load: async () => (await import('../programming/php.ts')).format,
  },
  yaml: {
    comments: 'hash',
    knowsEveryString: true,
    ids: 'dockercompose docker-compose github-actions-workflow ansible',
    extensions: 'yaml yml',
    load: async () => (await import('../programming/yaml.ts')).format,
  },

  csharp: {
    comments: 'slashes',
    knowsEveryString: true,
    ids: 'cs c-sharp c_sharp',
    extensions: 'cs csx',
    load: async () => (await import('../programming/csharp.ts')).format,
  },
  kotlin: {
    comments: 'slashes',
    knowsEveryString: true,
    extensions: 'kt kts',
    load: async () => (await import('../programming/kotlin.ts')).format,
  },
  scala: {
    comments: 'slashes',
    extensions: 'scala sc sbt',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/clike')).scala, DOUBLE_QUOTED),
  },
  dart: {
    comments: 'slashes',
    knowsEveryString: true,
    extensions: 'dart',
    load: async () =>
      withMode((await import('@codemirror/legacy-modes/mode/clike')).dart, {
        definitions: DEFINITIONS.dart,
        strings: { apostrophe: "\\'", raw: /r/ },
      }),
  },
  'objective-c': {
    comments: 'slashes',
    knowsEveryString: true,
    ids: 'objc objcpp objective-cpp',
    extensions: 'm mm',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/clike')).objectiveCpp, DOUBLE_QUOTED),
  },
  shader: {
    comments: 'slashes',
    ids: 'glsl hlsl wgsl',
    extensions: 'glsl vert frag hlsl wgsl',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/clike')).shader),
  },
  json: {
    comments: 'slashes',
    knowsEveryString: true,
    ids: 'jsonc json5 js-json',
    extensions: 'json jsonc json5 webmanifest',
    load: async () => (await import('../programming/json.ts')).format,
  },
  terraform: {
    comments: 'slashesOrHash',
    knowsEveryString: true,
    ids: 'tf hcl terraform-vars tfvars opentofu opentofu-vars terragrunt',
    extensions: 'tf tfvars hcl tofu nomad',
    load: async () => (await import('../programming/terraform.ts')).format,
  },
  elixir: {
    comments: 'hash',
    knowsEveryString: true,
    extensions: 'ex exs',
    interpreters: 'elixir',
    load: async () => (await import('../programming/elixir.ts')).format,
  },
  swift: {
    comments: 'slashes',
    knowsEveryString: true,
    extensions: 'swift',
    interpreters: 'swift',
    load: async () => (await import('../programming/swift.ts')).format,
  },
  ruby: {
    comments: 'hash',
    knowsEveryString: true,
    ids: 'enh-ruby',
    extensions: 'rb rake gemspec',
    files: 'gemfile rakefile vagrantfile podfile',
    interpreters: 'ruby',
    load: async () => (await import('../programming/ruby.ts')).format,
  },
  crystal: {
    comments: 'hash',
    extensions: 'cr',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/crystal')).crystal, DOUBLE_QUOTED),
  },
  lua: {
    comments: 'dashes',
    knowsEveryString: true,
    ids: 'luau',
    extensions: 'lua luau',
    interpreters: 'lua luajit',
    load: async () =>
      withMode((await import('@codemirror/legacy-modes/mode/lua')).lua, {
        definitions: DEFINITIONS.lua,
        strings: { apostrophe: "\\'", raw: /\[/ },
      }),
  },
  shellscript: {
    comments: 'hash',
    knowsEveryString: true,
    ids: 'sh bash zsh ksh fish shell shell-script',
    extensions: 'sh bash zsh ksh fish bashrc zshrc profile bash_profile',
    files: 'pkgbuild',
    interpreters: 'sh bash zsh ksh dash ash fish',
    load: async () => (await import('../programming/shell.ts')).format,
  },
  makefile: {
    comments: 'hash',
    ids: 'make makefile-gmake makefile-bsdmake just',
    extensions: 'mk mak',
    files: 'makefile gnumakefile justfile',
    load: async () => (await import('../programming/makefile.ts')).format,
  },
  powershell: {
    comments: 'hash',
    ids: 'ps1 pwsh',
    extensions: 'ps1 psm1 psd1',
    interpreters: 'pwsh',
    load: async () =>
      withMode((await import('@codemirror/legacy-modes/mode/powershell')).powerShell, {
        strings: { apostrophe: "''", raw: /'/, backtickEscapes: true },
      }),
  },
  sql: {
    comments: 'dashes',
    ids: 'postgres pgsql plsql sqlite',
    extensions: 'sql psql',
    load: async () =>
      withMode((await import('@codemirror/legacy-modes/mode/sql')).pgSQL, {
        definitions: DEFINITIONS.sql,
        strings: { apostrophe: "''", raw: /^'/, wordless: /["`]/, phrasesOnly: true },
      }),
  },
  mysql: {
    comments: 'dashes',
    extensions: 'mysql',
    load: async () =>
      withMode((await import('@codemirror/legacy-modes/mode/sql')).mySQL, {
        definitions: DEFINITIONS.sql,
        strings: { apostrophe: "''", wordless: /`/, phrasesOnly: true },
      }),
  },
  css: {
    comments: 'slashes',
    knowsEveryString: true,
    ids: 'postcss',
    extensions: 'css pcss',
    load: async () => (await import('../programming/css.ts')).css,
  },
  scss: {
    comments: 'slashes',
    knowsEveryString: true,
    ids: 'sass',
    extensions: 'scss sass',
    load: async () => (await import('../programming/css.ts')).scss,
  },
  less: {
    comments: 'slashes',
    knowsEveryString: true,
    ids: 'less-css',
    extensions: 'less',
    load: async () => (await import('../programming/css.ts')).less,
  },
  toml: {
    comments: 'hash',
    knowsEveryString: true,
    ids: 'conf-toml',
    extensions: 'toml',
    files: 'pipfile',
    load: async () =>
      withMode((await import('@codemirror/legacy-modes/mode/toml')).toml, { strings: { raw: /'/, phrasesOnly: true } }),
  },
  dockerfile: {
    comments: 'hash',
    ids: 'docker containerfile',
    extensions: 'dockerfile',
    files: 'dockerfile containerfile',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/dockerfile')).dockerFile, CONFIGURATION),
  },
  ini: {
    comments: 'semicolonOrHash',
    ids: 'dosini conf conf-unix dotenv env editorconfig gitconfig git-config',
    extensions: 'ini cfg conf env editorconfig gitconfig',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/properties')).properties),
  },
  // Clojure's own mode is quadratic in a run of digits, and Lisp's finds the same comments and strings.
  clojure: {
    comments: 'semicolon',
    ids: 'clojurescript',
    extensions: 'clj cljs cljc',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/commonlisp')).commonLisp, DOUBLE_QUOTED),
  },
  cmake: {
    comments: 'hash',
    extensions: 'cmake',
    files: 'cmakelists.txt',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/cmake')).cmake, CONFIGURATION),
  },
  coffeescript: {
    comments: 'hash',
    ids: 'coffee',
    extensions: 'coffee',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/coffeescript')).coffeeScript, EITHER_QUOTE),
  },
  d: {
    comments: 'slashes',
    extensions: 'd',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/d')).d, DOUBLE_QUOTED),
  },
  elm: {
    comments: 'dashes',
    extensions: 'elm',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/elm')).elm, DOUBLE_QUOTED),
  },
  erlang: {
    comments: 'percent',
    extensions: 'erl hrl',
    interpreters: 'escript',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/erlang')).erlang, DOUBLE_QUOTED),
  },
  fortran: {
    comments: 'exclamation',
    ids: 'f90 fortranfreeform',
    extensions: 'f90 f95 f03',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/fortran')).fortran),
  },
  fsharp: {
    comments: 'brackets',
    extensions: 'fs fsi fsx',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/mllike')).fSharp, DOUBLE_QUOTED),
  },
  groovy: {
    comments: 'slashes',
    ids: 'gradle',
    extensions: 'groovy gradle',
    files: 'jenkinsfile',
    interpreters: 'groovy',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/groovy')).groovy, EITHER_QUOTE),
  },
  haskell: {
    comments: 'dashes',
    extensions: 'hs',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/haskell')).haskell, DOUBLE_QUOTED),
  },
  julia: {
    comments: 'hash',
    knowsEveryString: true,
    extensions: 'jl',
    interpreters: 'julia',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/julia')).julia, DOUBLE_QUOTED),
  },
  lisp: {
    comments: 'semicolon',
    ids: 'commonlisp common-lisp emacs-lisp elisp',
    extensions: 'lisp el',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/commonlisp')).commonLisp, DOUBLE_QUOTED),
  },
  nginx: {
    comments: 'hash',
    files: 'nginx.conf',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/nginx')).nginx),
  },
  ocaml: {
    comments: 'brackets',
    ids: 'tuareg ocaml-interface',
    extensions: 'ml mli',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/mllike')).oCaml, DOUBLE_QUOTED),
  },
  octave: {
    comments: 'percent',
    ids: 'matlab',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/octave')).octave),
  },
  pascal: {
    comments: 'brackets',
    extensions: 'pas',
    load: async () =>
      withMode((await import('@codemirror/legacy-modes/mode/pascal')).pascal, {
        strings: { apostrophe: "''", raw: /'/ },
      }),
  },
  perl: {
    comments: 'hash',
    ids: 'cperl',
    extensions: 'pl pm psgi',
    interpreters: 'perl',
    load: async () => (await import('../programming/perl.ts')).format,
  },
  protobuf: {
    comments: 'slashes',
    knowsEveryString: true,
    ids: 'proto proto3',
    extensions: 'proto',
    load: async () =>
      withMode((await import('@codemirror/legacy-modes/mode/protobuf')).protobuf, {
        definitions: DEFINITIONS.protobuf,
      }),
  },
  r: {
    comments: 'hash',
    ids: 'ess-r',
    extensions: 'r',
    load: async () =>
      withMode((await import('@codemirror/legacy-modes/mode/r')).r, { ...EITHER_QUOTE, definitions: DEFINITIONS.r }),
  },
  scheme: {
    comments: 'semicolon',
    ids: 'racket',
    extensions: 'scm ss rkt',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/scheme')).scheme, DOUBLE_QUOTED),
  },
  tcl: {
    comments: 'hash',
    extensions: 'tcl',
    interpreters: 'tclsh',
    load: async () => (await import('../programming/tcl.ts')).format,
  },
  vb: {
    comments: 'apostrophe',
    extensions: 'vb',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/vb')).vb, { strings: { raw: /"/ } }),
  },
  verilog: {
    comments: 'slashes',
    ids: 'systemverilog',
    extensions: 'sv svh',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/verilog')).verilog, DOUBLE_QUOTED),
  },
  vhdl: {
    comments: 'dashes',
    extensions: 'vhd vhdl',
    load: async () => withMode((await import('@codemirror/legacy-modes/mode/vhdl')).vhdl),
  },
  zig: { comments: 'slashes', extensions: 'zig zon', load: () => described({ comment: /\/\/.*/, code: /\\\\.*/ }) },
  gleam: { comments: 'slashes', extensions: 'gleam', load: () => described({ comment: /\/\/.*/ }) },
  solidity: {
    comments: 'slashes',
    extensions: 'sol',
    load: () => described({ comment: /\/\/.*/, commentBlocks: [[/\/\*+/, /\*\//]] }),
  },
  nix: {
    comments: 'hash',
    extensions: 'nix',
    // What stands between pairs of apostrophes is mostly a script.
    load: () =>
      described({
        comment: /#.*/,
        commentBlocks: [[/\/\*+/, /\*\//]],
        codeBlocks: [[/(?<!\w)''/, /(?<!')''(?![$'\\])/]],
      }),
  },
  nim: {
    comments: 'hash',
    extensions: 'nim nims nimble',
    load: () => described({ comment: /#.*/, commentBlocks: [[/##?\[/, /\]##?/]], codeBlocks: [[/"{3}/, /"{3}/]] }),
  },
  graphql: {
    comments: 'hash',
    extensions: 'graphql graphqls gql',
    load: () => described({ comment: /#.*/, commentBlocks: [[/"{3}/, /"{3}/]] }),
  },
  bat: {
    comments: 'remark',
    ids: 'dosbatch batch',
    extensions: 'bat cmd',
    load: () => described({ comment: /(?<=^\s{0,80}@?(?:rem|::)\s)\s*\S.*|(?<=\becho )[^<>|&"]+$/i }, CONFIGURATION),
  },
};

const namesOf = (name: string): string[] => `${name} ${CODE[name].ids ?? ''} ${CODE[name].extensions ?? ''}`.split(' ');
const byAnyName = once(
  () => new Map(Object.keys(CODE).flatMap((name) => namesOf(name).map((other) => [other, CODE[name]]))),
);

/** For a language as a listing or a notebook names it. */
export function codeCalled(language: string): CodeRegistrations[string] | undefined {
  return language ? byAnyName().get(language.toLowerCase()) : undefined;
}
