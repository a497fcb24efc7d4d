/** A thread of `spellsense check`. */
import { loadProgram } from './load-program.ts';

void loadProgram().then(({ program }) => program.helpInThread());
