import type { Atom, Tuple } from "./atoms";

/** Distinct tuples of one dimension, in order. */
export interface TupleSet {
  readonly dimension: number;
  readonly size: number;
  at(row: number, place: number): Atom;
  /** The row of the tuple that starts at `from` among the atoms, or −1 if it is not a member. */
  indexOf(atoms: Tuple, from?: number): number;
}

export function tupleAt(set: TupleSet, row: number): Atom[] {
  const tuple = new Array<Atom>(set.dimension);
  for (let place = 0; place < set.dimension; place++) tuple[place] = set.at(row, place);
  return tuple;
}

const DOUBLE = new Float64Array(1);
const HALVES = new Int32Array(DOUBLE.buffer);

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function mixNumber(hash: number, value: number): number {
  if ((value | 0) === value) return mix(hash, value);
  DOUBLE[0] = value;
  return mix(mix(hash, HALVES[0]), HALVES[1]);
}

/** A hash table with linear probing. A `Map` would need a string made of each tuple that is looked up. */
export class Tuples implements TupleSet {
  readonly dimension: number;
  size = 0;
  private readonly atoms: Atom[] = [];
  /** Where each symbol first stands in `atoms`, which is hashed in place of its letters. */
  private symbols?: Map<string, number>;
  /** One more than a row, or 0 where free. */
  private cells = new Int32Array(8);

  constructor(dimension: number) {
    this.dimension = dimension;
  }

  at(row: number, place: number): Atom {
    return this.atoms[row * this.dimension + place];
  }

  indexOf(atoms: Tuple, from = 0): number {
    const first = atoms[from];
    if (this.dimension === 1 && typeof first === "string") return this.symbols?.get(first) ?? -1;
    return this.cells[this.cellOf(atoms, from)] - 1;
  }

  /** Gives the tuple's row, whether it is new or not. */
  add(tuple: Tuple): number {
    const { atoms, dimension } = this;
    for (let place = 0; place < dimension; place++) {
      const atom = tuple[place];
      if (typeof atom === "string" && !(this.symbols ??= new Map<string, number>()).has(atom))
        this.symbols.set(atom, atoms.length + place);
    }
    const cell = this.cellOf(tuple, 0);
    if (this.cells[cell] > 0) return this.cells[cell] - 1;
    for (let place = 0; place < dimension; place++) atoms.push(tuple[place]);
    this.cells[cell] = ++this.size;
    if (2 * this.size > this.cells.length) {
      this.cells = new Int32Array(4 * this.cells.length);
      for (let row = 0; row < this.size; row++) this.cells[this.cellOf(atoms, row * dimension)] = row + 1;
    }
    return this.size - 1;
  }

  private cellOf(source: Tuple, from: number): number {
    const { atoms, cells, dimension, symbols } = this;
    let hash = 1;
    for (let place = from; place < from + dimension; place++) {
      const atom = source[place];
      hash = mix(typeof atom === "string" ? mix(hash, symbols?.get(atom) ?? -1) : mixNumber(hash, atom), 0x5bd1e995);
    }
    const mask = cells.length - 1;
    for (let cell = hash & mask; ; cell = (cell + 1) & mask) {
      if (cells[cell] === 0) return cell;
      const start = (cells[cell] - 1) * dimension;
      let place = 0;
      while (place < dimension && atoms[start + place] === source[from + place]) place++;
      if (place === dimension) return cell;
    }
  }
}

/** A Cartesian product, with the last factor running fastest. It takes no more memory than its factors. */
export class Product implements TupleSet {
  readonly dimension: number;
  readonly size: number;
  private readonly factors: readonly TupleSet[];
  /** For each component: its factor, its place there, and how many rows pass before that factor moves on. */
  private readonly components: { readonly factor: TupleSet; readonly place: number; readonly stride: number }[] = [];

  constructor(factors: readonly TupleSet[]) {
    let stride = 1;
    for (const factor of factors.toReversed()) {
      for (let place = factor.dimension - 1; place >= 0; place--) this.components.unshift({ factor, place, stride });
      stride *= factor.size;
    }
    this.factors = factors;
    this.dimension = this.components.length;
    this.size = stride;
  }

  at(row: number, component: number): Atom {
    const { factor, place, stride } = this.components[component];
    return factor.at(Math.floor(row / stride) % factor.size, place);
  }

  indexOf(atoms: Tuple, from = 0): number {
    let row = 0;
    for (let k = 0, at = from; k < this.factors.length; k++) {
      const factor = this.factors[k];
      const own = factor.indexOf(atoms, at);
      if (own < 0) return -1;
      row = row * factor.size + own;
      at += factor.dimension;
    }
    return row;
  }
}

/** first .. last by step, which takes no memory however long it is. */
export class Progression implements TupleSet {
  readonly dimension = 1;
  readonly size: number;
  private readonly first: number;
  private readonly step: number;

  constructor(first: number, last: number, step: number) {
    this.first = first;
    this.step = step;
    this.size = Math.max(0, Math.floor((last - first) / step) + 1);
  }

  at(row: number): number {
    return this.first + row * this.step;
  }

  indexOf(atoms: Tuple, from = 0): number {
    const atom = atoms[from];
    if (typeof atom !== "number") return -1;
    const row = Math.round((atom - this.first) / this.step);
    return row >= 0 && row < this.size && this.at(row) === atom ? row : -1;
  }
}
