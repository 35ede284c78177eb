/** A zone given as an offset, which a session file may do and `Intl` may not. */
const OFFSET = /^(?:UTC|GMT)?([+-])(\d\d):(\d\d)/;

export function browserZone(): string {
  return Intl.DateTimeFormat().resolvedOptions().timeZone || "UTC";
}

export function knownZones(): string[] {
  // Safari before 15.4 cannot list them.
  return [...new Set([browserZone(), "UTC", ...(Intl.supportedValuesOf?.("timeZone") ?? [])])].sort();
}

/** What a clock in the zone shows, as "2027-03-14T23:59". Nothing for a zone that the browser lacks. */
export function wallClock(millis: number, zone: string): string | undefined {
  const [, sign, hours, minutes] = OFFSET.exec(zone) ?? [];
  const shift = sign ? Number(`${sign}1`) * (60 * Number(hours) + Number(minutes)) * 60_000 : 0;
  try {
    const parts = new Intl.DateTimeFormat("en-GB", {
      timeZone: sign || zone === "Z" ? "UTC" : zone,
      year: "numeric",
      month: "2-digit",
      day: "2-digit",
      hour: "2-digit",
      minute: "2-digit",
      hourCycle: "h23",
    }).formatToParts(millis + shift);
    const part = Object.fromEntries(parts.map(({ type, value }) => [type, value]));
    return `${part.year}-${part.month}-${part.day}T${part.hour}:${part.minute}`;
  } catch {
    return undefined;
  }
}

/** As "Sun 14 Mar 2027, 23:59". */
export function timeText(millis: bigint, zone: string): string {
  const clock = wallClock(Number(millis), zone);
  if (!clock) return `${timeText(millis, "UTC")} UTC`;
  const [weekday, day, month, year] = new Date(`${clock}Z`).toUTCString().split(/,? /);
  return `${weekday} ${Number(day)} ${month} ${year}, ${clock.slice(-5)}`;
}

/** Whether a time on the zone's clock, as `wallClock` writes it, has gone by. */
export function hasPassed(clock: string, zone: string): boolean {
  return clock !== "" && clock <= (wallClock(Date.now(), zone) ?? "");
}
