/** A set of small whole numbers that adds, deletes and lists without allocating. */
export class IndexSet {
  /** The first `count` are the members, in no order. */
  readonly items: Int32Array;
  count = 0;
  /** One more than each member's place in `items`; 0 for the rest. */
  private readonly places: Int32Array;

  constructor(bound: number) {
    this.items = new Int32Array(bound);
    this.places = new Int32Array(bound);
  }

  has(item: number): boolean {
    return this.places[item] !== 0;
  }

  add(item: number): void {
    if (this.places[item] !== 0) return;
    this.items[this.count] = item;
    this.places[item] = ++this.count;
  }

  delete(item: number): void {
    const place = this.places[item];
    if (place === 0) return;
    const last = this.items[--this.count];
    this.items[place - 1] = last;
    this.places[last] = place;
    this.places[item] = 0;
  }

  /** Takes out the member that was added last. */
  pop(): number {
    const last = this.items[--this.count];
    this.places[last] = 0;
    return last;
  }

  clear(): void {
    while (this.count > 0) this.pop();
  }
}
