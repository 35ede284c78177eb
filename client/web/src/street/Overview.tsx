import type { ComponentChildren } from "preact";
import { t } from "../text/messages";
import { spanText } from "../text/phrases";
import { Band, Bar, Label } from "./marks";
import { OthersKnown, stacked } from "./OthersKnown";
import type { Span } from "./report";
import { type Grab, ROAD, type Scale, Street } from "./Street";

interface Props {
  length: number;
  known: Span;
  /** The others' known intervals, where the rules show them. */
  others?: Span[];
  report?: Span;
  onGrab?: Grab;
  children?: (scale: Scale) => ComponentChildren;
}

/** The whole street as one player knows it: where they might be, and what they report. */
export function Overview({ length, known, others = [], report, onGrab, children }: Props) {
  const stack = stacked(others, length);
  return (
    <Street
      stretch={{ low: 0, high: length }}
      sky={68 + stack.height}
      lit={(place) => place >= known.low && place <= known.high}
      onGrab={onGrab}
    >
      {(scale) => (
        <>
          <Band span={known} scale={scale} top={21} />
          <OthersKnown stack={stack} scale={scale} top={25} />
          <Label
            kind="known"
            text={t("known.label", { span: spanText(known) })}
            x={scale.x((known.low + known.high) / 2)}
            y={14}
            scale={scale}
          />
          {children?.(scale)}
          {report && (
            <Bar
              span={report}
              scale={scale}
              y={scale.ground + ROAD / 2}
              height={ROAD + 6}
              kind="mine raised"
            />
          )}
        </>
      )}
    </Street>
  );
}
