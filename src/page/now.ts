// The present time on this computer's wall clock. Only the page ever looks at it.

import { momentText } from "../read/moment.js";

/** In seconds from 1970, with no zone, as all our moments are. */
export function now(): number {
  const date = new Date();
  return date.getTime() / 1000 - 60 * date.getTimezoneOffset();
}

export const nowText = (): string => momentText(60 * Math.floor(now() / 60));
