// Whether a formula of an old .xls sums up its own column. It is stored as tokens in postfix order.

const [ADD, BRACKETS, ATTRIBUTE, INTEGER] = [0x03, 0x15, 0x19, 0x1e];
const [FIXED_CALL, CALL, CELL, RANGE, NEAR_CELL, NEAR_RANGE] = [0x21, 0x22, 0x24, 0x25, 0x2c, 0x2d];
/** COUNT, SUM, AVERAGE, MIN, MAX, STDEV, ROUND, MEDIAN and SUBTOTAL. */
const SUMS = [0, 4, 5, 6, 7, 12, 27, 227, 344];

/** A column takes two bytes from Excel 97 on, and one before. */
export function tokensSumColumn(tokens: Uint8Array, column: number, columnBytes: number): boolean {
  let references = 0;
  for (let at = 0; at < tokens.length; ) {
    // From 0x20 up, each token has three spellings.
    const token = tokens[at] < 0x20 ? tokens[at] : 0x20 | (tokens[at] & 0x1f);
    at++;
    if ([CELL, RANGE, NEAR_CELL, NEAR_RANGE].includes(token)) {
      const corners = token === RANGE || token === NEAR_RANGE ? 2 : 1;
      const own = token >= NEAR_CELL ? 0 : column;
      at += 2 * corners;
      for (let corner = 0; corner < corners; corner++, at += columnBytes)
        if (tokens[at] !== own) return false;
      references += corners;
    } else if (token === CALL || token === FIXED_CALL) {
      at += token === CALL ? 3 : 2;
      if (!SUMS.includes(tokens[at - 2] + 256 * tokens[at - 1])) return false;
    } else if (token === ATTRIBUTE || token === INTEGER) at += token === INTEGER ? 2 : 3;
    else if (token !== ADD && token !== BRACKETS) return false;
  }
  return references > 1;
}
