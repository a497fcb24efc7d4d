// Blocks between an opening and a closing mark. Their content is prose only if the block's name is known to hold prose.
import { wordSet } from '../../engine/common/patterns.ts';
import type { Range } from '../../engine/text/span.ts';
import type { Page, SafetyTest } from './place.ts';

/**
 * A global pattern for the marks. The group `open` or `close` has the block's name, and an empty `close` closes any.
 * A `fence` opens and closes in turn.
 */
export type Marks = RegExp;

/** `{{< name >}}`. */
export const SHORTCODES: Marks = /\{\{[<%]-?\s*(?:\/\s*(?<close>[\w./-]+)|(?<open>[\w./-]+))/g;
/** `{% name %}`. */
export const TEMPLATE_TAGS: Marks = /\{%-?\s*(?:(?:end_?|\/)(?<close>[\w-]*)|(?<open>[\w-]+))/g;
export const ELEMENTS: Marks = /(?<!`)<(?:\/(?<close>[A-Za-z][\w.:-]*)|(?<open>[A-Za-z][\w.:-]*))/g;
/** `:::name`. */
export const CONTAINERS: Marks = /^[ \t]*:{3,}[ \t]*(?:\{?\.?(?<open>[\w-]+)|(?<close>)$)/gm;
export const ENVIRONMENTS: Marks = /\\(?:begin\s*\{(?<open>[\w-]+)|end\s*\{(?<close>[\w-]+))/g;
/** `@startuml`. */
export const DIAGRAMS: Marks = /^[ \t]*@(?:start(?<open>\w+)|end(?<close>\w+))/gm;
export const FENCES: Marks = /^[ \t]*(?<fence>```|~~~(?!~{2}))/gm;
/** `<!-- BEGIN list -->`, `<!-- list:end -->`: a tool fills in what is between them. */
export const MANAGED_REGIONS: Marks =
  /<!--[^<>\n]{0,100}?(?<![a-z])(?:(?<open>begin|start)|(?:end|stop)(?<close>))(?![a-z])/gi;

const PROSE_BLOCKS = wordSet(`
  note notes tip hint info important warning caution danger alert callout admonition aside details tabs tab tabitem
  steps step
  if unless for block with
  html body main article section blockquote p ul ol li a b i em strong
  document abstract itemize enumerate description quote quotation frame proof theorem lemma corollary proposition
  definition remark example exercise
`);
/** These hide the rest of the page while their end is still to be typed. Others may have no end at all. */
const NEED_AN_END = wordSet('pre ``` ~~~');

export function isProseBlock(name: string): boolean {
  return PROSE_BLOCKS.has(name);
}

function foreignRanges(text: string, marks: Marks): Range[] {
  const ranges: Range[] = [];
  const opened: { name: string; start: number }[] = [];
  /** How many blocks of each name are open, so that a stray closer costs no search. */
  const counts = new Map<string, number>();
  const count = (name: string, change: number): unknown => counts.set(name, (counts.get(name) ?? 0) + change);
  for (const { index, groups = {} } of text.matchAll(marks)) {
    const name = (groups.open ?? groups.close ?? groups.fence).toLowerCase();
    const closes = groups.fence ? opened.at(-1)?.name === name : groups.close !== undefined;
    if (!closes) {
      opened.push({ name, start: index });
      count(name, 1);
    } else if (name === '' ? opened.length > 0 : counts.get(name)) {
      const closed = opened.splice(name === '' ? -1 : opened.findLastIndex((block) => block.name === name));
      for (const block of closed) count(block.name, -1);
      const isProse = closed.every(
        (block, at) => PROSE_BLOCKS.has(block.name) || (at > 0 && !NEED_AN_END.has(block.name)),
      );
      if (!isProse) ranges.push({ start: closed[0].start, end: index });
    }
  }
  const endless = opened.find(({ name }) => NEED_AN_END.has(name));
  return endless ? [...ranges, { start: endless.start, end: text.length }] : ranges;
}

/** A test that every block of these kinds around a word is known to hold prose. */
export function enclosedAsProse(...kinds: Marks[]): SafetyTest {
  const surveyor = ({ text }: Page): Range[] => kinds.flatMap((marks) => foreignRanges(text, marks));
  return ({ page, word }) => !page.survey(surveyor).some(({ start, end }) => start < word.start && word.start < end);
}
