import loadHighs, { type Highs, type Model, type SparseMatrix } from 'highs';

/** A row or column: its entries by their place on the other axis. */
export type Entries = ReadonlyMap<number, number>;

export interface Optimum {
  readonly value: number;
  readonly columnValues: Float64Array;
  readonly reducedCosts: Float64Array;
  readonly rowValues: Float64Array;
  readonly rowDuals: Float64Array;
}

let loading: Promise<Highs> | undefined;

function sparse(lines: readonly Entries[]): Pick<SparseMatrix, 'starts' | 'indices' | 'values'> {
  const starts = new Int32Array(lines.length + 1);
  lines.forEach(({ size }, at) => (starts[at + 1] = starts[at] + size));
  return {
    starts,
    indices: Int32Array.from(lines.flatMap((line) => [...line.keys()])),
    values: Float64Array.from(lines.flatMap((line) => [...line.values()])),
  };
}

/** A linear programme in HiGHS, which minimises over columns of at least 0 and keeps its basis between solves. */
export class Programme {
  private readonly model: Model;

  private constructor(private readonly highs: Highs) {
    this.model = highs.createModel();
    // The strategy 0 takes the primal simplex after new columns, and the dual after new rows.
    this.model.options.set({ output_flag: false, presolve: 'off', simplex_strategy: 0 });
  }

  static async create(): Promise<Programme> {
    return new Programme(await (loading ??= loadHighs()));
  }

  addRows(rows: readonly { lower: number; upper: number; entries?: Entries }[]): void {
    if (rows.length === 0) return;
    const { numCols } = this.model.getDimensions();
    const lines = sparse(rows.map(({ entries = new Map<number, number>() }) => entries));
    this.model.addRows({
      lower: Float64Array.from(rows, ({ lower }) => lower),
      upper: Float64Array.from(rows, ({ upper }) => upper),
      matrix: { format: 'csr', numRows: rows.length, numCols, ...lines },
    });
  }

  addColumns(columns: readonly { cost: number; entries: Entries }[]): void {
    if (columns.length === 0) return;
    const { numRows } = this.model.getDimensions();
    const lines = sparse(columns.map(({ entries }) => entries));
    this.model.addCols({
      cost: Float64Array.from(columns, ({ cost }) => cost),
      lower: new Float64Array(columns.length),
      upper: new Float64Array(columns.length).fill(Infinity),
      matrix: { format: 'csc', numRows, numCols: columns.length, ...lines },
    });
  }

  /** The indices rise, here and below. */
  setCosts(indices: readonly number[], costs: readonly number[]): void {
    this.model.changeColsCost({ kind: 'set', indices }, costs);
  }

  deleteColumns(indices: readonly number[]): void {
    if (indices.length > 0) this.model.deleteCols({ kind: 'set', indices });
  }

  deleteRows(indices: readonly number[]): void {
    if (indices.length > 0) this.model.deleteRows({ kind: 'set', indices });
  }

  /** Undefined if time ran out, or if the numbers are too far apart for the solver. */
  solve(seconds: number): Optimum | undefined {
    const { model } = this;
    model.zeroAllClocks();
    model.options.set('time_limit', Math.max(1e-3, seconds));
    model.raw.run();
    if (model.getModelStatus() !== this.highs.constants.modelStatus.optimal) return undefined;
    const { colValue, colDual, rowValue, rowDual } = model.getSolution();
    return {
      value: model.getObjectiveValue(),
      columnValues: colValue,
      reducedCosts: colDual,
      rowValues: rowValue,
      rowDuals: rowDual,
    };
  }

  dispose(): void {
    this.model.dispose();
  }
}
