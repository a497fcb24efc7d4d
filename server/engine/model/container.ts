/**
 * The model file: a header, a JSON directory, then typed arrays that are used where they lie.
 * Header (little-endian u32): magic, format version, file length, directory length.
 */
const MODEL_FORMAT_VERSION = 2;
const MAGIC = 0x4d535053; // "SPSM"
const HEADER_BYTES = 16;

const ARRAY_TYPES = { Uint8Array, Int8Array, Uint16Array, Int16Array, Uint32Array, Float32Array };
type ArrayType = keyof typeof ARRAY_TYPES;
export type Section = Uint8Array | Int8Array | Uint16Array | Int16Array | Uint32Array | Float32Array;
export type Sections = Record<string, Record<string, Section>>;
type Entry = [part: string, name: string, type: ArrayType, offset: number, length: number];

export class ModelFormatError extends Error {}

const aligned = (bytes: number): number => Math.ceil(bytes / 4) * 4;

export function packSections(sections: Sections): Uint8Array {
  const entries: Entry[] = [];
  let size = 0;
  for (const [part, arrays] of Object.entries(sections)) {
    for (const [name, array] of Object.entries(arrays)) {
      entries.push([part, name, array[Symbol.toStringTag], size, array.length]);
      size += aligned(array.byteLength);
    }
  }
  const directory = new TextEncoder().encode(JSON.stringify(entries));
  const base = HEADER_BYTES + aligned(directory.length);
  const file = new Uint8Array(base + size);
  new Uint32Array(file.buffer, 0, 4).set([MAGIC, MODEL_FORMAT_VERSION, file.length, directory.length]);
  file.set(directory, HEADER_BYTES);
  for (const [part, name, , offset] of entries) {
    const { buffer, byteOffset, byteLength } = sections[part][name];
    file.set(new Uint8Array(buffer, byteOffset, byteLength), base + offset);
  }
  return file;
}

export function unpackSections(bytes: Uint8Array): Sections {
  const file = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  const buffer = file.buffer as ArrayBuffer;
  if (file.length < HEADER_BYTES) throw new ModelFormatError('it is truncated');
  const [magic, version, length, directoryLength] = new Uint32Array(buffer, file.byteOffset, 4);
  if (magic !== MAGIC) throw new ModelFormatError('it is not a Spellsense model');
  if (version !== MODEL_FORMAT_VERSION)
    throw new ModelFormatError(
      `it has format version ${version}, and this Spellsense reads version ${MODEL_FORMAT_VERSION}`,
    );
  if (length !== file.length)
    throw new ModelFormatError(`it is truncated or padded: ${file.length} bytes, not ${length}`);
  try {
    const directory = file.subarray(HEADER_BYTES, HEADER_BYTES + directoryLength);
    // A browser decodes only a copy of shared memory.
    const entries = JSON.parse(new TextDecoder().decode(new Uint8Array(directory))) as Entry[];
    const base = file.byteOffset + HEADER_BYTES + aligned(directoryLength);
    const sections: Sections = {};
    for (const [part, name, type, offset, count] of entries) {
      sections[part] ??= {};
      sections[part][name] = new ARRAY_TYPES[type](buffer, base + offset, count);
    }
    return sections;
  } catch {
    throw new ModelFormatError('its directory is damaged');
  }
}
