import { BASE } from "./home";
import { repairLink } from "./links";

/** The page's address from the server's own root, once it is put right if it was mangled on its way here. */
export function ownLink(): URL {
  const link = location.pathname + location.search + location.hash;
  const repaired = repairLink(link, BASE);
  if (BASE + repaired !== link) history.replaceState(null, "", BASE + repaired);
  return new URL(repaired, location.href);
}

/** 128 random bits. crypto.randomUUID is missing on plain HTTP. */
export function randomKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");
}

/** Links carry secrets in the fragment, which reaches no server, log or referrer. */
export function fromFragment(name: string): string | undefined {
  return new URLSearchParams(ownLink().hash.slice(1)).get(name) ?? undefined;
}

/** Reads a secret and takes it out of the address bar, where it could be seen or shared. */
export function takeFromFragment(name: string): string | undefined {
  const value = fromFragment(name);
  if (value !== undefined) {
    const rest = new URLSearchParams(location.hash.slice(1));
    rest.delete(name);
    history.replaceState(null, "", `${location.pathname}${location.search}#${rest}`.replace(/#$/, ""));
  }
  return value;
}
