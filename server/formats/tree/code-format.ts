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
type NodeReader = (sink: Sink, text: string, node: SyntaxNode) => boolean | void;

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
  readonly readers?: Readonly<Record<string, NodeReader>>;
}

/** What a language makes of one type of node. */
interface Role {
  /** For a name: whether it is a definition, by its parent; '' stands for any other parent. */
  readonly definitions: ReadonlyMap<string, boolean | NodeTest> | undefined;
  readonly isComment: boolean;
  readonly isString: boolean;
  readonly reader: NodeReader | undefined;
}

function definitionsOf(language: CodeLanguage, name: string): Role['definitions'] {
  const rules = new Map<string, boolean | NodeTest>();
  for (const [path, rule] of Object.entries(language.definitions)) {
    const [ruleName, parent = ''] = path.split('/').reverse();
    if (ruleName === name) rules.set(parent, rule);
  }
  return rules;
}

function roleOf(language: CodeLanguage, name: string): Role {
  const { names, strings, readers = {} } = language;
  return {
    definitions: names.has(name) ? definitionsOf(language, name) : undefined,
    isComment: name === 'LineComment' || name === 'BlockComment' || name === 'Comment',
    isString: strings.has(name),
    reader: Object.hasOwn(readers, name) ? readers[name] : undefined,
  };
}

export function codeFormat(language: CodeLanguage): Format {
  return segmentedFormat(codeReader(language));
}

export function codeReader(language: CodeLanguage): SegmentReader<TreeState> {
  /** By the ids of the nodes' types. */
  const roles: Role[] = [];
  const namingSyntax = { ...language.stringSyntax, phrasesOnly: true };

  function* extract(sink: Sink, text: string, tree: Tree, range: Range): Task<void> {
    const comments = new CommentReader(sink, text);
    yield* walk(sink, tree, range, {
      enter(cursor, parent) {
        const { type, from, to } = cursor;
        const { definitions, isComment, isString, reader } = (roles[type.id] ??= roleOf(language, type.name));
        if (definitions) {
          const start = text[from] === language.sigil ? from + 1 : from;
          sink.addName(start, to);
          const rule = definitions.get(parent) ?? definitions.get('');
          if (rule === true || (rule && rule(cursor.node, text))) readDefinition(sink, text, start, to);
        } else if (isComment) {
          comments.add(from, to);
          return false;
        } else {
          const isHandled = reader?.(sink, text, cursor.node);
          if (isHandled || !isString || language.wordlessParents.has(parent)) return true;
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
