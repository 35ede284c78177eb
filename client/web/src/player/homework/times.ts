/** A moment in words, in a zone or, without one, in the device's own. */
function written(millis: number, language: string, timeZone?: string): string {
  return new Date(millis).toLocaleString(language, {
    weekday: "short",
    day: "numeric",
    month: "short",
    hour: "2-digit",
    minute: "2-digit",
    hourCycle: "h23",
    timeZone,
  });
}

/** A moment in the homework's zone and, if it reads differently there, in the device's. */
export function inBothZones(
  millis: number,
  zone: string,
  language: string,
  ownZone?: string,
): { time: string; own?: string } {
  const own = written(millis, language, ownZone);
  try {
    const time = written(millis, language, zone);
    return { time: `${time} (${zone.replaceAll("_", " ")})`, own: own === time ? undefined : own };
  } catch {
    // The server may know a zone that this browser does not.
    return { time: own };
  }
}

/** "Monday 00:00" is easily read as a day more than it is, so it is shown as "Sunday 23:59". */
export function closingInBothZones(millis: number, zone: string, language: string, ownZone?: string) {
  const shown = inBothZones(millis, zone, language, ownZone);
  return /\b00:00/.test(shown.time) ? inBothZones(millis - 60_000, zone, language, ownZone) : shown;
}
