import { fromFragment, ownLink, randomKey, takeFromFragment } from "../browser/secrets";
import { inBrowser, inTab } from "../browser/shelf";

/** A code as the server spells it. */
export function normalCode(typed: string): string {
  return typed
    .normalize("NFKC")
    .replace(/[^\p{L}\p{N}]/gu, "")
    .toUpperCase();
}

export function codeInLink(): string {
  return ownLink().pathname.split("/")[2] ?? "";
}

/** A link with #seat=KEY has a seat of its own, so that one browser can rehearse a whole class. */
function keyInLink(): string | undefined {
  return fromFragment("seat");
}

/** The same key always gets the same seat in a session, however often and from whichever tab. */
export function joinKey(): string {
  const key = keyInLink() ?? inBrowser.get("join-key") ?? randomKey();
  if (!keyInLink()) inBrowser.set("join-key", key);
  return key;
}

/** A value from a Prolific link. A placeholder that was never filled in is none. */
export function fromProlific(name: string): string {
  return new URLSearchParams(ownLink().search).get(name) ?? "";
}

function place(code: string): string {
  return `seat/${code}/${keyInLink() ?? ""}${fromProlific("PROLIFIC_PID")}`;
}

export function tokenFor(code: string): string | undefined {
  const given = takeFromFragment("token");
  if (given) {
    // A rejoin link is for this tab, and for the browser too unless that has a seat already.
    inTab.set(place(code), given);
    if (!inBrowser.get(place(code))) keepToken(code, given);
  }
  return inTab.get(place(code)) ?? inBrowser.get(place(code));
}

export function keepToken(code: string, token: string): void {
  inBrowser.set(place(code), token);
  if (!keyInLink()) inBrowser.set("latest", code);
}

export function forgetToken(code: string, token: string): void {
  for (const shelf of [inTab, inBrowser]) {
    if (shelf.get(place(code)) === token) shelf.set(place(code), undefined);
  }
}

/** Part of a student's join key. Signing out changes it, so that their ID alone does not get them back in. */
export function signOutMark(code: string): string {
  return inBrowser.get(`signed-out/${code}`) ?? "";
}

/** Makes way for another person. The first gets back by their link or ID and, if a student, resume code. */
export function leaveSeat(code: string): void {
  inBrowser.set(`signed-out/${code}`, randomKey());
  history.replaceState(null, "", location.pathname + location.hash);
  for (const shelf of [inTab, inBrowser]) shelf.set(place(code), undefined);
}

/** The code of the session that this browser last took a seat in. */
export function latestCode(): string | undefined {
  return inBrowser.get("latest");
}
