import type { Format } from '../format.ts';
import { CODE } from './code.ts';
import type { Registrations } from './registration.ts';

async function loadNotebook(): Promise<Format> {
  const { notebookFormat } = await import('../markup/notebook.ts');
  const markdown = await MARKUP.markdown.load();
  const python = await CODE.python.load();
  return notebookFormat(markdown, python);
}

export const MARKUP: Registrations = {
  plaintext: {
    extensions: 'txt text',
    files: 'readme license licence copying notice changelog changes news history todo contributing install faq',
    load: async () => (await import('../markup/plaintext.ts')).format,
  },
  unknown: { load: async () => (await import('../markup/unknown.ts')).format },
  data: {
    ids: 'log csv tsv diff ignore gitignore git-ignore gosum pip-requirements search-result git-rebase gitrebase',
    extensions: 'lock log csv tsv sum map diff patch pem svg snap dic aff',
    files: 'package-lock.json npm-shrinkwrap.json pnpm-lock.yaml packages.lock.json robots.txt cmakecache.txt',
    load: async () => (await import('../markup/unchecked.ts')).format,
  },
  markdown: {
    ids: 'gfm pandoc rmd qmd quarto rmarkdown myst vimwiki prompt instructions chatagent',
    extensions: 'md markdown mdown mkd rmd qmd mdc myst',
    load: async () => (await import('../markup/markdown.ts')).markdown,
  },
  mdx: { ids: 'markdown.mdx', extensions: 'mdx', load: async () => (await import('../markup/markdown.ts')).mdx },
  latex: {
    ids: 'tex plaintex plain-tex context',
    extensions: 'tex ltx latex',
    load: async () => (await import('../markup/latex.ts')).format,
  },
  restructuredtext: {
    ids: 'rst',
    extensions: 'rst rest',
    load: async () => (await import('../markup/restructuredtext.ts')).format,
  },
  asciidoc: {
    ids: 'adoc asciidoctor',
    extensions: 'adoc asciidoc',
    load: async () => (await import('../markup/asciidoc.ts')).format,
  },
  typst: { ids: 'typ', extensions: 'typ', load: async () => (await import('../markup/typst/format.ts')).format },
  org: {
    ids: 'orgmode org-journal',
    extensions: 'org org_archive',
    load: async () => (await import('../markup/org/format.ts')).format,
  },
  bibtex: {
    ids: 'bib biblatex',
    extensions: 'bib bibtex',
    load: async () => (await import('../markup/bibtex/format.ts')).format,
  },
  subtitles: {
    ids: 'srt subrip vtt webvtt subed-srt subed-vtt',
    extensions: 'srt vtt',
    load: async () => (await import('../markup/subtitles.ts')).format,
  },
  'git-commit': {
    ids: 'gitcommit git-notes scminput git-commit-elisp-text jjdescription',
    extensions: 'jjdescription',
    files: 'commit_editmsg merge_msg tag_editmsg squash_msg',
    load: async () => (await import('../markup/git-commit.ts')).format,
  },
  man: {
    ids: 'nroff groff roff troff',
    extensions: 'man mdoc roff',
    load: async () => (await import('../markup/line-markups.ts')).man,
  },
  texinfo: { extensions: 'texi texinfo txi', load: async () => (await import('../markup/line-markups.ts')).texinfo },
  rd: { ids: 'rhelp', extensions: 'rd', load: async () => (await import('../markup/line-markups.ts')).rd },
  pod: { extensions: 'pod', load: async () => (await import('../markup/line-markups.ts')).pod },
  pug: { ids: 'jade', extensions: 'pug jade', load: async () => (await import('../markup/line-markups.ts')).pug },
  mail: { ids: 'message', load: async () => (await import('../markup/line-markups.ts')).mail },
  notebook: { ids: 'ipynb jupyter', extensions: 'ipynb', load: loadNotebook },
};
