import type { Input } from "./families.js";

export interface Test {
  /** Where `generate --suite` puts it, and under which name. */
  folder: string;
  name: string;
  n: number;
  /** The command that makes it alone, if one does. */
  generate?: string;
  input(): Input;
}
