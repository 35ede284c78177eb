/** The server's address, such as https://example.edu/lab/whereabouts. Every script is in its /assets. */
export const HOME = import.meta.url.replace(/\/assets\/[^/]*$/, "");

/** The path of that address, which is empty unless a proxy serves it under one. */
export const BASE = HOME.replace(/.*?\/\/[^/]*/, "");

/** The address of a file that the build left apart. */
export function assetLink(file: string): string {
  return `${HOME}/assets/${file}`;
}
