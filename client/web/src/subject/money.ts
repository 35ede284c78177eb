import { pageLanguage } from "../text/useLanguage";

/** An amount as the page's language writes it, with every digit that the server gave. */
export function money(amount: string, currency: string): string {
  const usual =
    new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions().minimumFractionDigits ?? 0;
  const digits = Math.max(usual, amount.split(".")[1]?.length ?? 0);
  return new Intl.NumberFormat(pageLanguage(), {
    style: "currency",
    currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  }).format(Number(amount));
}
