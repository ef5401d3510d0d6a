/** The paths of each empty group that stands in for marks on a canvas, so that an exported picture stays a vector drawing. */
export const paintedOutlines = new WeakMap<Element, () => string[]>();
