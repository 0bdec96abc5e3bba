/** The modelled cost of a call, in seconds. These are assumptions, not measurements. */
export const COSTS = {
  /** Starting an execution. */
  start: 0.5,
  /** Reading, writing or formatting a range; adding or deleting rows or a tab; `flush`. */
  range: 0.2,
  /** Added to `range` for each cell. */
  cell: 0.00002,
  /** Any other call that asks Sheets, Properties, Cache, Lock or Session for something. */
  ask: 0.03,
  /** `getRange`, builders, `Utilities`. */
  local: 0.001,
  /** `FormApp.create`; `setDestination`. */
  create: 3,
  /** `openById`; `getResponses`; a Gmail search; a Drive call; making or deleting a trigger. */
  remote: 0.5,
  /** Any change to a Form or an item. */
  formEdit: 0.4,
  /** Any getter of a Form, item, response or message. */
  getter: 0.01,
  /** Sending a message. */
  send: 0.7,
} as const;

export type Cost = keyof typeof COSTS;

/** How many times its assumed cost a getter takes, and any other call. */
export interface CostFactors {
  getter: number;
  other: number;
}

export const COST_TABLES = {
  assumed: { getter: 1, other: 1 },
  slow: { getter: 30, other: 3 },
} as const satisfies Record<string, CostFactors>;

export type CostTable = keyof typeof COST_TABLES;

export const factorsOf = (costs: CostTable | CostFactors): CostFactors => ({
  ...(typeof costs === 'string' ? COST_TABLES[costs] : costs),
});

export const secondsOf = (cost: Cost, { getter, other }: CostFactors): number =>
  COSTS[cost] * (cost === 'getter' ? getter : other);
