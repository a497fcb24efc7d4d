/** Takes single keys from a terminal. Ctrl-C is a key like any other, so it never falls in the middle of a write. */
import { type Key, emitKeypressEvents } from 'node:readline';
import type { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { SIGNALS } from '../../node/signals.ts';
import { printable } from '../terminal.ts';

export const ENTER = '\r';
export const INTERRUPT = '\x03';
const END_OF_INPUT = '\x04';
const ESCAPE = '\x1B';
const ERASE_LINE = '\x15';
const BACKSPACES = ['\x7F', '\b'];
const CHARACTER = /^\P{Cc}$/u;

export class Keyboard {
  private readonly typed: string[] = [];
  private wake: (() => void) | undefined;
  private isCut = false;

  constructor(
    private readonly input: Readable & { setRawMode?(isRaw: boolean): unknown },
    private readonly write: (text: string) => void,
  ) {
    emitKeypressEvents(input);
    input.setRawMode?.(true);
    input.on('keypress', (_: unknown, { sequence = '' }: Key) => this.press(sequence));
    input.on('end', this.cut).on('error', this.cut);
    for (const signal of SIGNALS) process.on(signal, this.cut);
  }

  /** Lets waiting keys in first, so that a long run of clean files can be stopped too. */
  async isInterrupted(): Promise<boolean> {
    await setImmediate();
    return this.isCut;
  }

  /** Keys that were typed before an interruption still count. */
  async key(): Promise<string> {
    while (this.typed.length === 0 && !this.isCut) await new Promise<void>((resolve) => (this.wake = resolve));
    return this.typed.shift() ?? INTERRUPT;
  }

  /** Gives an empty line if the user backs out. */
  async line(prompt: string): Promise<string> {
    let characters: string[] = [];
    for (;;) {
      this.write(`\r\x1B[K${prompt}${printable(characters.join(''))}`);
      const key = await this.key();
      if (key === ENTER) return characters.join('').trim();
      if (key === INTERRUPT || key === ESCAPE) return '';
      if (key === ERASE_LINE) characters = [];
      else if (BACKSPACES.includes(key)) characters.pop();
      else if (CHARACTER.test(key)) characters.push(key);
    }
  }

  close(): void {
    for (const signal of SIGNALS) process.off(signal, this.cut);
    this.input.setRawMode?.(false);
    this.input.pause();
  }

  private press(key: string): void {
    if (key === INTERRUPT || key === END_OF_INPUT) return this.cut();
    if (!this.isCut) this.typed.push(key === '\n' ? ENTER : key);
    this.wake?.();
  }

  private readonly cut = (): void => {
    this.isCut = true;
    this.wake?.();
  };
}
