/** To the six places that the server keeps, without the dust of binary arithmetic. */
export function exact(value: number): number {
  return Math.round(value * 1e6) / 1e6 + 0;
}

let decimalMark = ".";

export function setDecimalMark(mark: string): void {
  decimalMark = mark;
}

/** A place as it was dealt or typed. */
export function full(value: number): string {
  return exact(value)
    .toFixed(6)
    .replace(/\.?0+$/, "")
    .replace(".", decimalMark);
}

/** A result, short enough to take in at a glance. A small one is not shown as 0. */
export function brief(value: number): string {
  return full(Math.abs(value) >= 1 ? Number(value.toFixed(2)) : Number(value.toPrecision(3)));
}

/** One of a column of results, which all have two decimal places unless all are whole. */
export function aligned(value: number, column: number[]): string {
  return value.toFixed(column.every(Number.isInteger) ? 0 : 2).replace(".", decimalMark);
}

export function percent(part: number, whole: number): string {
  return `${Math.round((100 * part) / whole)}%`;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** The first digit of each script that a phone's number pad may type. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6];

/**
 * A typed place, with a decimal point or comma. "1,250" is refused where 1250 would be on the street
 * too, since it could mean either.
 */
export function parsePlace(typed: string, length: number): number | undefined {
  const text = typed
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/\p{Nd}/gu, (digit) => {
      const zero = ZEROS.find((first) => digit.charCodeAt(0) >= first && digit.charCodeAt(0) < first + 10);
      return zero ? String(digit.charCodeAt(0) - zero) : digit;
    })
    .replace("٫", ".")
    .replace("−", "-")
    .trim();
  if (!/^[-+]?(\d+[.,]?\d*|[.,]\d+)$/.test(text)) return undefined;
  if (decimalMark === "." && /^[1-9]\d{0,2},\d{3}$/.test(text) && Number(text.replace(",", "")) <= length)
    return undefined;
  if (decimalMark === "," && /^[1-9]\d{0,2}\.\d{3}$/.test(text) && Number(text.replace(".", "")) <= length)
    return undefined;
  return exact(Number(text.replace(",", ".")));
}
