/** A thread of `spellsense check`. */
import { loadProgram } from './load-program.ts';

void loadProgram().program.helpInThread();
