/** √n to two decimals: the budget at which the set reaches as far along the diagonal as the ball in the box. */
export function defaultBudget(size: number): number {
  return Math.round(100 * Math.sqrt(size)) / 100;
}
