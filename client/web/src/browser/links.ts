/** Repairs what mail, chat and recruiting sites do to our links. */

const PROLIFIC = ["PROLIFIC_PID", "STUDY_ID", "SESSION_ID"];
const IN_FRAGMENT = ["token", "seat", "join", "label", "key", "session", "cards"];

/** The end of the sentence or the brackets around a link, some of which a browser escapes. */
const TRAILING = /([^\w%*+-]|%(20|22|29|3E|5D|7D|0A|0D|[89A-F][0-9A-F]))+$/i;

/** What is left of a placeholder that lost its braces, or of a script's missing value. */
const NO_ID = /^(prolific_?pid|study_?id|session_?id|participant_?id|pid|id|undefined|null|none|nan)$/i;

/**
 * The path, query and fragment as we would have written them, less the path that the server is under.
 * A sound link is otherwise left as it is.
 */
export function repairLink(link: string, base = ""): string {
  const [, before = "", after = ""] = /^([^#]*)#?(.*)$/.exec(link) ?? [];
  // Escapes in a sound fragment belong to its values, such as a host key with an ampersand in it.
  const whole = `${unescapeMarks(before)}#${/^\w+%(25)*3D/i.test(after) ? unescapeMarks(after) : after}`;
  const plain = whole.replace(/&#0*38;/g, "&");
  const fragment = plain.slice(plain.indexOf("#"));

  const query = new URLSearchParams();
  for (const name of PROLIFIC) {
    // A site may add a filled-in value after the placeholder, or a tracker a session_id of its own.
    const ids = [...valuesOf(name, plain, "g"), ...valuesOf(name, plain, "gi")];
    const id = ids.map((raw) => decoded(raw.replace(TRAILING, "")).trim()).find(isId);
    if (id) query.set(name, id);
  }
  const secrets = new URLSearchParams();
  for (const name of IN_FRAGMENT) {
    const [raw] = valuesOf(name, fragment, "gi");
    if (raw !== undefined) secrets.set(name, fragmentValue(name, raw));
  }
  const hash = String(secrets) || (/^\w+$/.test(after) ? after : "");
  const path = plain.split(/[?#&;]/)[0]?.replace(/\/+/g, "/") ?? "";
  const own = path.toLowerCase().startsWith(base.toLowerCase()) ? path.slice(base.length) : path;
  return `${repairPath(own)}?${query}`.replace(/\?$/, "") + (hash && `#${hash}`);
}

/** Whether this could be somebody's ID, and is no placeholder. */
export function isId(text: string): boolean {
  return /^[a-z0-9][\w-]{0,63}$/i.test(text) && !NO_ID.test(text);
}

function repairPath(path: string): string {
  const [page = "", name = ""] = path
    .replace(/%[0-9a-f]{2}/gi, " ")
    .split("/")
    .filter(Boolean)
    .map((part) => part.replace(/^[^a-z0-9]+/i, ""));
  const kind = /^[a-z]*/i.exec(page)?.[0].toLowerCase() ?? "";
  if (kind === "room") return `/room/${/^[\w-]*/.exec(name)?.[0]}`;
  if (["host", "projector", "playground"].includes(kind)) return `/${kind}`;
  if (kind !== "join" && kind.length !== 6) return "/";
  const typed = kind === "join" ? name : page;
  const code = /^[a-z]{6}(?![a-z0-9])/i.exec(typed)?.[0] ?? typed.replace(/[^a-z0-9]/gi, "");
  return code ? `/join/${code.toUpperCase()}` : "/join";
}

function fragmentValue(name: string, raw: string): string {
  const bare = decoded(raw.replace(TRAILING, ""));
  // A label, or a key that the host chose, may really end in a dot.
  if (name === "label" || (name === "key" && !/^[\w-]{32,}$/.test(bare))) return decoded(raw);
  return name === "token" ? bare.toLowerCase().replace(/^\w+\./, (code) => code.toUpperCase()) : bare;
}

function valuesOf(name: string, text: string, flags: string): string[] {
  const pairs = text.matchAll(new RegExp(`(?:[?#&;]|amp%3B)${name}=([^?#&;]*)`, flags));
  return Array.from(pairs, ([, value = ""]) => value);
}

/** Brings back the # & / ; = and ? that were escaped, once or more. */
function unescapeMarks(text: string): string {
  return text.replace(/%(?:25)*(23|26|2F|3B|3D|3F)/gi, (_, hex) => decodeURIComponent(`%${hex}`));
}

/** Unlike decodeURIComponent, this lets a bad escape stand. */
function decoded(raw: string): string {
  return new URLSearchParams(`v=${raw}`).get("v") ?? "";
}
