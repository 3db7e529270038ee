/** The zero of each script that has digits of its own: Arabic, Persian and Devanagari. */
const ZEROS = [0x660, 0x6f0, 0x966];

/** A keyboard types its own script's digits, or wide ones, and a program has only 0 to 9. */
export function withPlainDigits(typed: string): string {
  return typed.normalize('NFKC').replace(/\p{Nd}/gu, (digit) => {
    const values = ZEROS.map((zero) => digit.charCodeAt(0) - zero);
    return String(values.find((value) => value >= 0 && value <= 9) ?? digit);
  });
}
