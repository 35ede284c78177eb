export function isLoopback(url: string): boolean {
  return /^https?:\/\/(localhost|127(\.\d+){3}|\[::1\])(:\d+)?(\/|$)/.test(url);
}

/** An address as somebody must type it. Without a scheme, a browser may try only plain HTTP. */
export function typeable(url: string): string {
  return url.replace(/^http:\/\//, "");
}
