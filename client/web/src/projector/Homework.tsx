import { Phase, type Progress } from "@api/game";
import { say } from "../text/projector";
import { pageLanguage } from "../text/useLanguage";

/** What the class needs to know to do the homework. */
export function Homework({ progress: { homework, phase, asksId } }: { progress: Progress }) {
  if (!homework || phase === Phase.FINISHED) return <p class="rule centred">{say("homework.over")}</p>;
  const { opensAtMillis, closesAtMillis, early, closed, timeZone } = homework;
  return (
    <section class="rule">
      <h2>{say("homework.title")}</h2>
      <p>{say("homework.how")}</p>
      {asksId && <p>{say("homework.id")}</p>}
      {early && opensAtMillis !== undefined && (
        <p>{say("homework.opens", { time: timeText(opensAtMillis, timeZone) })}</p>
      )}
      {closesAtMillis !== undefined && (
        <p class="callout">
          {say(closed ? "homework.closed" : "homework.closes", { time: timeText(closesAtMillis, timeZone) })}
        </p>
      )}
    </section>
  );
}

function timeText(millis: bigint, timeZone: string): string {
  const written = (zone?: string) =>
    new Date(Number(millis)).toLocaleString(pageLanguage(), {
      weekday: "long",
      day: "numeric",
      month: "long",
      hour: "numeric",
      minute: "2-digit",
      timeZoneName: "short",
      timeZone: zone,
    });
  try {
    return written(timeZone);
  } catch {
    // The browser does not know the zone. The text names the one that it uses instead.
    return written();
  }
}
