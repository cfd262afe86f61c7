// What the grids of maps and of worlds have in common.

/** @typedef {{row: number, column: number}} Spot */

/** @type {Record<string, Spot | undefined>} */
export const ARROWS = {
  ArrowUp: { row: -1, column: 0 },
  ArrowRight: { row: 0, column: 1 },
  ArrowDown: { row: 1, column: 0 },
  ArrowLeft: { row: 0, column: -1 },
};

/**
 * @param {Spot} spot
 * @param {Spot} step
 */
export function moved(spot, step) {
  return { row: spot.row + step.row, column: spot.column + step.column };
}

/**
 * The spot nearest to `spot` in the rectangle from `first` to `last`.
 *
 * @param {Spot} spot
 * @param {Spot} first
 * @param {Spot} last
 */
export function within(spot, first, last) {
  return {
    row: Math.max(first.row, Math.min(last.row, spot.row)),
    column: Math.max(first.column, Math.min(last.column, spot.column)),
  };
}

/**
 * Every spot between two corners, row by row.
 *
 * @param {Spot} a
 * @param {Spot} b
 */
export function rectangle(a, b) {
  const spots = [];
  for (let row = Math.min(a.row, b.row); row <= Math.max(a.row, b.row); row++)
    for (let column = Math.min(a.column, b.column); column <= Math.max(a.column, b.column); column++)
      spots.push({ row, column });
  return spots;
}

export function freshSeed() {
  return Math.floor(Math.random() * 1_000_000);
}
