/** The kernels keep nothing at a fixed address, since threads share their memory. The engine hands out room in it. */

/** Gives zeroed bytes, which are never given back. */
declare function allocate(bytes: i32): usize;

/** Numbers that lie at an address. It has no length, so indexes are not checked. */
@unmanaged
@final
export class Table<T> {
  [key: number]: T;

  @inline
  address(index: i32): usize {
    return changetype<usize>(this) + index * sizeof<T>();
  }

  /** The rest of the table, from an index on. */
  @inline
  from(index: i32): Table<T> {
    return changetype<Table<T>>(this.address(index));
  }

  @inline
  @operator('[]')
  protected get(index: i32): T {
    return load<T>(this.address(index));
  }

  @inline
  @operator('[]=')
  protected set(index: i32, value: T): void {
    store<T>(this.address(index), value);
  }
}

export function newTable<T>(length: i32): Table<T> {
  return changetype<Table<T>>(allocate(length * sizeof<T>()));
}

/** For a class that is `@unmanaged`. Its fields are 0. */
export function newRecord<T>(): T {
  return changetype<T>(allocate(offsetof<T>()));
}
