// The present time on this computer's wall clock. Only the page ever looks at it.

import { momentText } from "../../read/moment.js";

/** The minute, in seconds from 1970, with no zone, as all our moments are. */
export function now(): number {
  const date = new Date();
  return 60 * (Math.floor(date.getTime() / 60_000) - date.getTimezoneOffset());
}

export const nowText = (): string => momentText(now());
