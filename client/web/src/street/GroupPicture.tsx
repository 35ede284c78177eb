import { type GroupResult, type Histogram, type MemberResult, type Rules, Source } from "@api/game";
import { t } from "../text/messages";
import { brief, clamp } from "../text/numbers";
import { Band, Bar, DIAMOND, Hall, HonestFacility, Label } from "./marks";
import type { Span } from "./report";
import { ROAD, type Scale, Street } from "./Street";
import { Stage, workingOf } from "./stages";

/** The viewer's own part in the group. */
export interface Own {
  index?: number;
  known?: Span;
  member?: MemberResult;
}

interface Props {
  group: GroupResult;
  rules: Rules;
  stage: Stage;
  own?: Own;
  /** The height that the rows may take. */
  room?: number;
  /** Where other groups' facilities went. */
  others?: number[];
  /** Whether members are told apart as bots or people. */
  unlabelled?: boolean;
  /** Where the truth would have put the facility. It is drawn in outline, if that is elsewhere. */
  honest?: number;
  /** The range that a menu leaves open. */
  open?: Span;
  /** What a screen reader is told, in place of the group's size and facility. */
  label?: string;
}

const LABEL_HEIGHT = 20;
const ROOFS = 44;

/** One group's round: a row for each member, or a histogram, above the street. */
export function GroupPicture(props: Props) {
  const { group, rules, stage, own, room = 170, others = [], unlabelled, open } = props;
  const honest = props.honest === group.facility ? undefined : props.honest;
  const top = honest === undefined ? LABEL_HEIGHT : 2 * LABEL_HEIGHT;
  // The viewer's own row has their location even where the others' are hidden, or are not listed.
  const listed = group.members.map((member, index) => (index === own?.index && own.member) || member);
  const members = listed.length === 0 && own?.member ? [own.member] : listed;
  const rows = members.length;
  const { grid, phantom } = workingOf(group, rules);
  const pitch = group.histogram ? 24 : Math.min(24, room / rows);
  const chart = group.histogram ? room - rows * pitch : 0;
  const label = [
    props.label ?? t("picture", { size: group.size, facility: group.facility }),
    honest !== undefined && t("why.truthAt", { place: honest }),
  ]
    .filter(Boolean)
    .join(" ");
  return (
    <div class={`picture stage-${stage}`}>
      <Street
        stretch={{ low: 0, high: rules.length }}
        sky={top + chart + rows * pitch + ROOFS}
        label={label}
        behind={(scale) => <GridLines grid={grid} length={rules.length} scale={scale} top={top} />}
      >
        {(scale) => (
          <>
            {own?.known && <Band span={own.known} scale={scale} top={top} />}
            {open && (
              <g class="open">
                <Band span={open} scale={scale} top={top} />
              </g>
            )}
            {group.histogram && (
              <Bins
                histogram={group.histogram}
                scale={scale}
                length={rules.length}
                base={top + chart}
                height={chart - 6}
              />
            )}
            <g class="from-facility">
              {others.map((place, index) => (
                <path
                  key={index}
                  class="other-facility"
                  d={`M${scale.x(place)} ${scale.ground + 2}v${ROAD - 4}`}
                />
              ))}
              {honest !== undefined && <HonestFacility place={honest} scale={scale} top={top} />}
              <line
                class="plumb"
                x1={scale.x(group.facility)}
                x2={scale.x(group.facility)}
                y1={top - 2}
                y2={scale.ground}
              />
              <Label
                kind="facility"
                text={t("facility.at", { place: brief(group.facility) })}
                x={scale.x(group.facility)}
                y={top - 7}
                scale={scale}
              />
              <Hall x={scale.x(group.facility)} ground={scale.ground} />
            </g>
            {members.map((member, index) => (
              <Row
                key={index}
                member={member}
                scale={scale}
                y={top + chart + (index + 0.5) * pitch}
                pitch={pitch}
                mine={own !== undefined && index === (own.index ?? 0)}
                tallied={stage >= Stage.Facility}
                unlabelled={unlabelled}
              />
            ))}
            {phantom !== undefined && (
              <path
                class="vote phantom from-votes"
                d={DIAMOND}
                transform={`translate(${scale.x(phantom)} ${scale.ground + ROAD / 2})`}
              />
            )}
          </>
        )}
      </Street>
    </div>
  );
}

interface RowProps {
  member: MemberResult;
  scale: Scale;
  y: number;
  pitch: number;
  mine: boolean;
  /** Whether the vote has dropped to the road. */
  tallied: boolean;
  unlabelled?: boolean;
}

function Row({ member, scale, y, pitch, mine, tallied, unlabelled }: RowProps) {
  const { report } = member;
  const votes = [member.vote, member.secondVote].filter((vote) => vote !== undefined);
  const location = member.location ?? report?.low ?? 0;
  const kind = mine ? "mine" : "theirs";
  const size = mine ? 1 : clamp(pitch / 18, 0.4, 1);
  const who = mine ? t("row.you") : member.source === Source.BOT && !unlabelled ? t("row.bot") : "";
  const note = report ? who : t(mine ? "row.youSilent" : "row.silent");
  const [left, right] = [scale.x(report?.low ?? location), scale.x(report?.high ?? location)];
  // The note goes on the side away from the location, where there is room.
  const before =
    left > 8 * note.length + 12 && (scale.x(location) > right || right > scale.width - 8 * note.length - 12);
  const road = scale.ground + ROAD / 2;
  return (
    <g class={`row ${kind}`}>
      {report && member.location !== undefined && (
        <line class="tether from-locations" x1={(left + right) / 2} x2={scale.x(location)} y1={y} y2={y} />
      )}
      {votes.map((vote) => (
        <line key={vote} class="drop from-facility" x1={scale.x(vote)} x2={scale.x(vote)} y1={y} y2={road} />
      ))}
      {report && <Bar span={report} scale={scale} y={y} height={10 * size} kind={kind} />}
      {note && (mine || pitch >= 14) && (
        <text
          class={`note ${report || member.location === undefined ? "" : "from-locations"}`}
          x={before ? left - 9 : right + 9}
          y={y + 4.5}
          text-anchor={before ? "end" : "start"}
        >
          {note}
        </text>
      )}
      {votes.map((vote) => (
        <path
          key={vote}
          class={`vote ${kind} from-votes`}
          d={DIAMOND}
          style={{
            transform: `translate(${scale.x(vote)}px, ${tallied ? road : y}px) scale(${(tallied ? 1 : size) / Math.sqrt(votes.length)})`,
          }}
        />
      ))}
      {member.location !== undefined && (
        <circle class="location from-locations" cx={scale.x(location)} cy={y} r={5.5 * size} />
      )}
    </g>
  );
}

function GridLines({
  grid,
  length,
  scale,
  top,
}: Pick<Rules, "grid" | "length"> & { scale: Scale; top: number }) {
  if (!grid || scale.x(grid.spacing) - scale.x(0) < 4) return null;
  const count = Math.floor((length - grid.first) / grid.spacing + 1e-9) + 1;
  const lines = Array.from(
    { length: count },
    (_, index) => `M${scale.x(grid.first + index * grid.spacing)} ${top}V${scale.ground}`,
  );
  return <path class="grid from-votes" d={lines.join("")} />;
}

function Bins({
  histogram,
  scale,
  length,
  base,
  height,
}: {
  histogram: Histogram;
  scale: Scale;
  length: number;
  base: number;
  height: number;
}) {
  const unit = height / Math.max(1, ...histogram.reports, ...histogram.locations);
  const x = (bin: number) => scale.x((length * bin) / histogram.reports.length);
  const outline = histogram.locations.map((count, bin) => `V${base - count * unit}H${x(bin + 1)}`);
  return (
    <g>
      <path
        class="bar theirs"
        d={histogram.reports
          .map((count, bin) => `M${x(bin) + 0.5} ${base}v${-count * unit}H${x(bin + 1) - 0.5}V${base}z`)
          .join("")}
      />
      {outline.length > 0 && (
        <path class="outline from-locations" d={`M${x(0)} ${base}${outline.join("")}V${base}`} />
      )}
    </g>
  );
}
