import type { Parser, SyntaxNode, Tree } from '@lezer/common';
import type { Range } from '../../engine/text/span.ts';
import type { Task } from '../../engine/common/task.ts';
import { CommentReader } from '../code/comments.ts';
import { readDefinition } from '../code/identifiers.ts';
import { readString, type StringSyntax } from '../code/strings.ts';
import { segmentedFormat, type SegmentReader } from '../core/segments.ts';
import type { Sink } from '../core/sink.ts';
import type { Format } from '../format.ts';
import type { CutRules } from './tree-cut.ts';
import { treeReader, type TreeState } from './tree-reader.ts';
import { walk } from './walk.ts';

export type NodeTest = (node: SyntaxNode, text: string) => boolean;

/** A programming language with a Lezer grammar. All names are those of the grammar's nodes. */
export interface CodeLanguage extends CutRules {
  readonly parser: Parser;
  readonly fallback: SegmentReader<unknown>;
  readonly names: ReadonlySet<string>;
  /** A mark before some names that is not part of them. */
  readonly sigil?: string;
  /** Which names are definitions, by `Parent/Name` or else by `Name`. */
  readonly definitions: Readonly<Record<string, boolean | NodeTest>>;
  readonly strings: ReadonlySet<string>;
  readonly stringSyntax: StringSyntax;
  /** Parents whose strings are never language: imports, annotations, types. */
  readonly wordlessParents: ReadonlySet<string>;
  /** Parents in which a string of one word is a name, and a longer one may be a title or a message. */
  readonly namingParents?: ReadonlySet<string>;
  /** Readers for other nodes. One that returns true has dealt with the node, which is then not read as a string. */
  readonly readers?: Readonly<Record<string, (sink: Sink, text: string, node: SyntaxNode) => boolean | void>>;
}

type DefinitionRules = Map<string, boolean | NodeTest>;

export function codeFormat(language: CodeLanguage): Format {
  return segmentedFormat(codeReader(language));
}

export function codeReader(language: CodeLanguage): SegmentReader<TreeState> {
  // For each kind of name, its rules by parent; '' stands for any other parent.
  const rulesByName = new Map([...language.names].map((name): [string, DefinitionRules] => [name, new Map()]));
  for (const [path, rule] of Object.entries(language.definitions)) {
    const [name, parent = ''] = path.split('/').reverse();
    rulesByName.get(name)?.set(parent, rule);
  }
  const readers = new Map(Object.entries(language.readers ?? {}));
  const namingSyntax = { ...language.stringSyntax, phrasesOnly: true };

  function* extract(sink: Sink, text: string, tree: Tree, range: Range): Task<void> {
    const comments = new CommentReader(sink, text);
    yield* walk(sink, tree, range, {
      enter(cursor, parent) {
        const { name, from, to } = cursor;
        const rules = rulesByName.get(name);
        if (rules) {
          const start = text[from] === language.sigil ? from + 1 : from;
          sink.addName(start, to);
          const rule = rules.get(parent) ?? rules.get('');
          if (rule === true || (rule && rule(cursor.node, text))) readDefinition(sink, text, start, to);
        } else if (name === 'LineComment' || name === 'BlockComment' || name === 'Comment') {
          comments.add(from, to);
          return false;
        } else {
          const isHandled = readers.get(name)?.(sink, text, cursor.node);
          if (isHandled || !language.strings.has(name) || language.wordlessParents.has(parent)) return true;
          const syntax = language.namingParents?.has(parent) ? namingSyntax : language.stringSyntax;
          readString(sink, text, { start: from, end: to }, interpolationsOf(cursor.node), syntax);
        }
        return true;
      },
    });
    comments.flush();
  }

  return treeReader({ ...language, extract });
}

function interpolationsOf(literal: SyntaxNode): Range[] {
  const ranges: Range[] = [];
  for (let child = literal.firstChild; child; child = child.nextSibling) {
    if (!child.name.startsWith('Escape') && !child.type.isError) ranges.push({ start: child.from, end: child.to });
  }
  return ranges;
}

export function textOf(node: SyntaxNode | null | undefined, text: string): string {
  return node ? text.slice(node.from, node.to) : '';
}
