/** A further format that only one panel knows how to write. */
export interface ExtraExport {
  readonly label: string;
  readonly extension: string;
  readonly make: () => string | Promise<string>;
}

/** What counts as a picture, in any panel. */
export const CHARTS = ".measured > svg, .pairs, .bound-track";
