/** Remembers at most twice `capacity` results: when the young half is full, the old half is dropped. */
export class BoundedCache<Value> {
  private young = new Map<string, Value>();
  private old = new Map<string, Value>();

  constructor(
    private readonly capacity: number,
    private readonly compute: (key: string) => Value,
  ) {}

  get(key: string): Value {
    const known = this.young.get(key);
    if (known !== undefined) return known;
    // V8 makes a long slice a view that keeps its whole document alive; this copies it.
    const ownKey = key.length < 13 ? key : ` ${key}`.slice(1);
    const value = this.old.get(key) ?? this.compute(ownKey);
    if (this.young.size >= this.capacity) [this.old, this.young] = [this.young, new Map()];
    this.young.set(ownKey, value);
    return value;
  }
}
