#!/usr/bin/env node
/** The `spellsense` command. */
import { loadProgram } from './load-program.ts';

const args = process.argv.slice(2);
const { program, keepCode } = loadProgram();
// What `check` compiles is what most runs need.
if (args[0] === 'check') process.once('exit', keepCode);
void program.main(args);
