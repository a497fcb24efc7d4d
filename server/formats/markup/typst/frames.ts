// What is open at a place in a Typst document. Frames are plain data, so that they are a segment's state.

/**
 * Markup and maths hold text. After a `#` comes an `expression`, a `statement` or a `branch`, which end in different
 * ways. `parentheses` and `braces` hold more code.
 */
export type Mode = 'markup' | 'maths' | 'expression' | 'statement' | 'branch' | 'parentheses' | 'braces' | 'tooDeep';

export interface Frame {
  readonly mode: Mode;
  language: string | undefined;
  /** Whether its text is code or a key. */
  isWordless: boolean;
  /** The function whose arguments these are. */
  callee: string;
  /** The argument or variable whose value is being read. */
  key: string;
  /** Of an array: the key that it is the value of. */
  outerKey: string;
  /** The keyword of the statement that is being read. It is `show:` for a rule that applies to all that follows. */
  keyword: string;
  /** The function that a bracket here would call. */
  name: string;
  /** The language that the arguments so far give to that call. */
  callLanguage: string | undefined;
  /** Brackets that are open in it as text, or as what is too deep. */
  brackets: number;
  /** Of markup: whether it is a part of the sentence around it. Of an expression: whether it may still have such. */
  runsOn: boolean;
  /** Of markup: what the line began as, or `start` before that is known. */
  line: 'start' | 'text' | 'heading' | 'term';
  /** Of a branch: whether its block has begun. Of maths: whether it is set apart, and so may have blank lines. */
  isBlock: boolean;
}

export function newFrame(mode: Mode, parent: Frame | undefined, fields: Partial<Frame> = {}): Frame {
  return {
    mode,
    language: parent?.language,
    isWordless: parent?.isWordless ?? false,
    callee: '',
    key: '',
    outerKey: '',
    keyword: '',
    name: '',
    callLanguage: undefined,
    brackets: 0,
    runsOn: false,
    line: 'start',
    isBlock: false,
    ...fields,
  };
}

/** Whether it is code after a `#`, which no bracket closes. */
export function isEmbedded({ mode }: Frame): boolean {
  return mode === 'expression' || mode === 'statement' || mode === 'branch';
}

export function isBracketed(frame: Frame): boolean {
  return !isEmbedded(frame) && frame.mode !== 'maths';
}
