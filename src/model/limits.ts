const MEGABYTE = 2 ** 20;

/** The largest input that is accepted. Each is far above real use, and keeps time and memory in bounds. */
export const LIMITS = {
  /** An order or stock file. */
  fileBytes: 32 * MEGABYTE,
  /** A workbook once unpacked. */
  workbookBytes: 64 * MEGABYTE,
  /** A saved plan. */
  planBytes: 256 * MEGABYTE,
  /** Rows of an order file, besides its header. */
  rows: 200_000,
  stockRows: 2_000,
  /** Of one stock row. */
  defects: 1_000,
  columns: 1_000,
  /** Cells of a file that hold something. */
  filledCells: 2_000_000,
  /** All its cells: in a workbook, those up to each sheet's last filled row and column. Even an empty one takes memory. */
  cells: 15_000_000,
  /** Different sizes in one order. */
  distinctSizes: 50_000,
  /** Rows of the order times rows of the stock: each pair is a possible placement that the planner keeps. */
  pairs: 2_000_000,
  /** Copies in one row. */
  quantity: 100_000_000,
  /** A side of a plate or a part: 100 m, in nanometres. */
  side: 100e9,
  /** What is left on a roll: 10 km. */
  roll: 10e12,
  /** The price of a plate or of a set-up. */
  cost: 1e12,
  partsOnPlate: 250_000,
  /** Levels of a saved pattern's cut tree. */
  nesting: 500,
  /** Labels in one PDF. */
  labels: 50_000,
} as const;
