/**
 * The tables that find a word by its letters, its letter trigrams or its sound. The engine's classes give their forms.
 * Each takes keys in id order; a mark's key is empty.
 */
import { type KgramData, kgramsOf } from '../../../server/engine/model/kgram-index.ts';
import { SOUND_BUCKETS, type SoundData, soundBucket } from '../../../server/engine/model/sound-index.ts';
import { metaphones, soundex } from '../../../server/engine/english/grammar/sounds.ts';
import { CODE_BITS, edgedCodes, letterCode } from '../../../server/engine/text/keys.ts';
import { append, startsOf } from '../tables.ts';

const LETTER_TRIGRAMS = 1 << (3 * CODE_BITS);

export function buildTrie(keys: readonly string[]): Uint32Array {
  const cells: number[] = [];
  const write = (ids: readonly number[], depth: number): number => {
    const groups = new Map<number, number[]>();
    for (const id of ids) append(groups, depth === keys[id].length ? 0 : letterCode(keys[id], depth), id);
    const sorted = [...groups].sort(([a], [b]) => a - b);
    const node = cells.length;
    const letters = sorted.reduce((bits, [code]) => bits | (1 << code), 0);
    cells.push(letters, ...sorted.map(() => 0));
    sorted.forEach(([code, group], at) => {
      cells[node + 1 + at] = code === 0 ? group[0] : write(group, depth + 1);
    });
    return node;
  };
  const wordIds = [...keys.keys()].filter((id) => keys[id] !== '');
  write(wordIds, 0);
  return Uint32Array.from(cells);
}

export function buildKgrams(keys: readonly string[]): KgramData {
  const lists = Array.from({ length: LETTER_TRIGRAMS }, (): number[] => []);
  const lastIds = new Uint32Array(LETTER_TRIGRAMS);
  keys.forEach((key, id) => {
    for (const kgram of kgramsOf(edgedCodes(key))) {
      let gap = id - lastIds[kgram];
      for (; gap > 127; gap >>>= 7) lists[kgram].push(128 | (gap & 127));
      lists[kgram].push(gap);
      lastIds[kgram] = id;
    }
  });
  return { starts: startsOf(lists.map((list) => list.length)), postings: Uint8Array.from(lists.flat()) };
}

export function buildSounds(keys: readonly string[]): SoundData {
  const buckets = Array.from({ length: SOUND_BUCKETS }, (): number[] => []);
  keys.forEach((key, id) => {
    if (key === '') return;
    const sounds = [...metaphones(key), soundex(key)];
    for (const bucket of new Set(sounds.map(soundBucket))) buckets[bucket].push(id);
  });
  return {
    starts: startsOf(buckets.map((ids) => ids.length)),
    ids: Uint8Array.from(buckets.flat().flatMap((id) => [id & 255, (id >> 8) & 255, id >> 16])),
  };
}
