import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";
import { t } from "../text/messages";
import { full } from "../text/numbers";
import { spanText } from "../text/phrases";
import { CloseUp } from "./CloseUp";
import { Overview } from "./Overview";
import {
  type Bounds,
  centredOn,
  type Draft,
  draftOf,
  NO_DRAFT,
  read,
  type Span,
  startingAt,
  stride,
  withEnd,
} from "./report";
import type { Scale } from "./Street";

interface Props {
  bounds: Bounds;
  known: Span;
  others?: Span[];
  draft: Draft;
  onChange: (draft: Draft) => void;
  /** Whether to say that an untouched draft is empty, as after a try at sending it. */
  insist?: boolean;
  children?: (scale: Scale) => ComponentChildren;
}

/** Sets a report by dragging, by keys or by typing. */
export function ReportEditor({ bounds, known, others, draft, onChange, insist, children }: Props) {
  const id = useId();
  const pointOnly = bounds.delta === 0;
  const [typing, setTyping] = useState(false);
  const { report, fault } = read(draft, bounds);
  const set = (span: Span) => onChange(draftOf(span));
  const moveTo = (place: number) => set(centredOn(place, report, bounds));
  // With nothing set, keys start from the middle of the street, which hints at no answer.
  const fresh = () => centredOn(bounds.length / 2, undefined, bounds);
  const step = (end: keyof Span, by: number) =>
    set(report ? withEnd(end, report[end] + by, report, bounds) : fresh());
  // The "4" of "49" is below "41", and no fault yet.
  const complaint = fault && (insist || (fault !== "empty" && !(typing && fault === "reversed")));

  function slide(event: KeyboardEvent) {
    const by = stride(event.key, bounds);
    if (by === undefined) return;
    event.preventDefault();
    const from = report ?? fresh();
    set(startingAt(from.low + by, from.high - from.low, bounds));
  }

  function stepByKey(end: keyof Span, event: KeyboardEvent) {
    const by = /Up|Down/.test(event.key) ? stride(event.key, bounds) : undefined;
    if (by === undefined) return;
    event.preventDefault();
    step(end, by);
  }

  return (
    <div class="editor">
      <div
        role="slider"
        tabIndex={0}
        aria-label={t("editor.slider")}
        aria-valuemin={0}
        aria-valuemax={bounds.length}
        aria-valuenow={report ? (report.low + report.high) / 2 : bounds.length / 2}
        aria-valuetext={report ? spanText(report) : t("editor.unset")}
        onKeyDown={slide}
      >
        <Overview
          length={bounds.length}
          known={known}
          others={others}
          report={report}
          onGrab={(place) => {
            moveTo(place);
            return moveTo;
          }}
        >
          {children}
        </Overview>
      </div>
      <CloseUp bounds={bounds} known={known} report={report} onChange={set} />
      <div class="ends">
        {(pointOnly ? (["low"] as const) : (["low", "high"] as const)).map((end) => (
          <div key={end} class="end">
            <label for={id + end}>{t(pointOnly ? "editor.point" : `editor.${end}`)}</label>
            <button
              type="button"
              tabIndex={-1}
              aria-label={t(`editor.${end}.less`)}
              onClick={() => step(end, -bounds.step)}
            >
              −
            </button>
            <input
              id={id + end}
              inputMode="decimal"
              autocomplete="off"
              maxLength={20}
              value={draft[end]}
              aria-invalid={Boolean(complaint)}
              aria-describedby={`${id}fault`}
              onInput={(event) =>
                onChange({ ...(pointOnly ? NO_DRAFT : draft), [end]: event.currentTarget.value })
              }
              onKeyDown={(event) => stepByKey(end, event)}
              onFocus={() => setTyping(true)}
              onBlur={() => setTyping(false)}
            />
            <button
              type="button"
              tabIndex={-1}
              aria-label={t(`editor.${end}.more`)}
              onClick={() => step(end, bounds.step)}
            >
              +
            </button>
          </div>
        ))}
      </div>
      <p id={`${id}fault`} class="fault" aria-live="polite">
        {complaint && t(`fault.${fault}`, { length: full(bounds.length), delta: full(bounds.delta) })}
      </p>
    </div>
  );
}
