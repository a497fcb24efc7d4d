/** `npm run build:thesaurus`: builds english.thesaurus from WordNet and the lexicon in english.model. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { unpackSections } from '../../../server/engine/model/container.ts';
import { Lexicon } from '../../../server/engine/model/lexicon.ts';
import type { WordsFile } from '../../../server/engine/model/model.ts';
import { writeThesaurus } from '../../../server/engine/thesaurus/thesaurus.ts';
import { Inflector } from './inflector.ts';
import { buildTables } from './tables.ts';
import { readExceptions } from './wordnet.ts';

const MOST_BYTES = 1_100_000;
const FOLDER = join(import.meta.dirname, '../..');

const lexicon = new Lexicon((unpackSections(readFileSync(join(FOLDER, 'english.model'))) as WordsFile).lexicon);
const inflector = new Inflector(lexicon, readExceptions('noun'));
const text = writeThesaurus((part) => buildTables(part, inflector));
const file = gzipSync(text, { level: 9 });
if (file.length > MOST_BYTES) throw new Error(`The thesaurus takes ${file.length} bytes, and may take ${MOST_BYTES}`);
writeFileSync(join(FOLDER, 'english.thesaurus'), file);
console.log(`wrote ${file.length.toLocaleString('en')} bytes`);
