export function isLoopback(url: string): boolean {
  return /^https?:\/\/(localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/.test(url);
}

/** An address as somebody would type it. */
export function typeable(url: string): string {
  return url.replace(/^https?:\/\//, "");
}
