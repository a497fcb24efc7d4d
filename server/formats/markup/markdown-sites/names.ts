// What the names of directives, shortcodes and their arguments mean for the text that they are given.
import { anyWord, pattern, wordSet } from '../../../engine/common/patterns.ts';

/** MyST directives whose argument is prose as well as their content. */
const TITLED = wordSet(`
  admonition attention caution danger error hint important note tip warning seealso see-also todo topic sidebar margin
  aside rubric epigraph highlights pull-quote blockquote centered dropdown toggle card grid-item-card tab tab-item
  tabbed group-tab table list-table exercise exercise-start proof theorem lemma corollary proposition definition
  example remark conjecture axiom criterion observation property assumption algorithm
`);
/** Those whose argument is a file, a name or a setting. */
const UNTITLED = wordSet(`
  figure figure-md subfigure container div compound only ifconfig glossary hlist tabs tab-set grid grid-item
  card-carousel panels solution solution-start button-link button-ref function class method classmethod staticmethod
  attribute data exception module decorator option envvar describe object confval iframe
`);
const VERSION_NOTE = /^(?:version-?(?:added|changed|removed)|(?:version-)?deprecated)$/;
const CAPTIONED_DATA = wordSet('csv-table contents');
const WORDLESS_NAME = anyWord(String.raw`
  code code-block code-cell code-tab sourcecode literalinclude include parsed-literal highlight math raw eval-rst
  toctree tableofcontents bibliography footbibliography index meta doctest test\w+ auto\w+ productionlist
  jupyter-\w+ ipython plot mermaid graphviz digraph graph uml plantuml tikz image embed glue program-output
  command-output
`);
const WORDLESS = pattern`^${WORDLESS_NAME}$`;

export interface DirectiveParts {
  /** Whether its argument is prose, wholly or after a version. */
  readonly title: 'all' | 'afterVersion' | 'none';
  /** Undefined for a directive that is not known. */
  readonly hasProse: boolean | undefined;
}

export function partsOfDirective(fullName: string): DirectiveParts {
  // A domain comes first: `py:function`, `prf:theorem`.
  const name = fullName.slice(fullName.lastIndexOf(':') + 1).toLowerCase();
  const isProgramObject = /^(?:py|js|c|cpp|rst):/.test(fullName);
  if (isProgramObject || UNTITLED.has(name)) return { title: 'none', hasProse: true };
  if (TITLED.has(name)) return { title: 'all', hasProse: true };
  if (VERSION_NOTE.test(name)) return { title: 'afterVersion', hasProse: true };
  if (CAPTIONED_DATA.has(name)) return { title: 'all', hasProse: false };
  return { title: 'none', hasProse: WORDLESS.test(name) ? false : undefined };
}

/** Shortcodes and template tags that enclose a diagram, a formula or code. */
export const WORDLESS_TAG_NAME = anyWord(`
  mermaid goat plantuml graphviz kroki chart echarts markmap flowchart katex mathjax math latex tex typst code kbd
`);

/** Shortcodes whose unnamed argument is a title. */
export const TITLED_TAGS = wordSet(`
  details expand collapse spoiler admonition alert notice note callout caption figure img image tab card blockquote
  quote sidenote marginnote
`);

const SHOWN_WORD = anyWord(`
  caption cap subcap scap title subtitle alt alt[-_]?text description desc summary heading header footer tooltip
`);
/** `caption`, `fig-cap`, `fig.alt`, `image_caption`. */
export const SHOWN_KEY = new RegExp(pattern`(?:^|[-_.])${SHOWN_WORD}$`, 'i');
/** These hold a key as often as a text. */
export const SOMETIMES_SHOWN_KEY = /^(?:text|content|label|message|body|quote|note|attr)$/;
