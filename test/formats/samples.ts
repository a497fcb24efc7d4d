import { CODE } from './samples/code.ts';
import { ELEMENTS } from './samples/elements.ts';
import { MARKUP } from './samples/markup.ts';
import { MESSAGES } from './samples/messages.ts';
import { LINE_MARKUP, TEMPLATES } from './samples/templates.ts';

/** One realistic document for each format, spelled correctly. */
export const SAMPLES = [...MARKUP, ...ELEMENTS, ...CODE, ...MESSAGES, ...TEMPLATES, ...LINE_MARKUP];
