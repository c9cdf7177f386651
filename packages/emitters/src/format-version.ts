import { InputError } from "@wc/units";

/** The version of an experiment's layout, and of each file in it that is not a portable one. */
export const FORMAT_VERSION = 1;

/** Refuses a file that a later release wrote, which this one might misread. */
export function checkFormatVersion(found: unknown, file: string): void {
  if (typeof found !== "number" || found <= FORMAT_VERSION) return;
  throw new InputError(
    `It is in format ${found}, and this release reads formats up to ${FORMAT_VERSION}. Update wholecell.`,
    { file },
  );
}
