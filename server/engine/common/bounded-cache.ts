/** V8 makes a slice of this length a view, which keeps its whole document alive. */
const SHORTEST_VIEW = 13;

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
    // Joining and slicing makes a copy.
    const ownKey = key.length < SHORTEST_VIEW ? key : ` ${key}`.slice(1);
    const value = this.old.get(key) ?? this.compute(ownKey);
    if (this.young.size >= this.capacity) {
      this.old = this.young;
      this.young = new Map();
    }
    this.young.set(ownKey, value);
    return value;
  }
}
