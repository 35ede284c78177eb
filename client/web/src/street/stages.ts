import { Feedback, type GroupResult, type Rules, Tally } from "@api/game";
import { useEffect, useState } from "preact/hooks";
import { t } from "../text/messages";
import { brief, full } from "../text/numbers";
import { ruleSummary } from "../text/phrases";

/** What a reveal has shown so far. */
export enum Stage {
  Reports,
  Votes,
  Facility,
  Locations,
}

const STAGE_MILLIS = 1_200;

/**
 * Steps through a reveal, until the viewer picks a stage. It takes under half of a short reveal, and
 * one that is joined late is not begun again. Somebody who asks for less motion is shown it all at once.
 */
export function useStages(
  allowedMillis = Infinity,
  leftMillis = allowedMillis,
): [Stage, (stage: Stage) => void] {
  const each = Math.min(STAGE_MILLIS, allowedMillis / 8);
  const late =
    allowedMillis - leftMillis > 2 * each ||
    each === 0 ||
    matchMedia("(prefers-reduced-motion: reduce)").matches;
  const [{ stage, playing }, setState] = useState({
    stage: late ? Stage.Locations : Stage.Reports,
    playing: true,
  });
  useEffect(() => {
    if (!playing || stage === Stage.Locations) return;
    const timer = setTimeout(() => setState({ stage: stage + 1, playing }), each);
    return () => clearTimeout(timer);
  }, [stage, playing, each]);
  return [stage, (picked) => setState({ stage: picked, playing: false })];
}

export function caption(stage: Stage, group: GroupResult, rules: Rules): string {
  switch (stage) {
    case Stage.Reports:
      if (rules.feedback === Feedback.OWN) return t("stage.own");
      return t(group.histogram ? "stage.histogram" : "stage.reports", {
        reports: group.reports,
        size: group.size,
      });
    case Stage.Votes:
      if (rules.tally === Tally.UNSPECIFIED) return ruleSummary(rules);
      return `${drawText(group, rules)}${votesText(group, rules)}`;
    case Stage.Facility:
      return facilityText(group, rules);
    case Stage.Locations:
      return `${facilityText(group, rules)} ${t(rules.feedback !== Feedback.EVERYTHING ? "stage.ownLocation" : group.histogram ? "stage.outline" : "stage.locations")}`;
  }
}

/** The grid and the fixed vote of a group's round. In a lottery they are those of its draw. */
export function workingOf({ draw }: GroupResult, rules: Rules): Pick<Rules, "grid" | "phantom"> {
  const { grid, phantom } = draw ?? rules;
  return { grid, phantom: rules.tally === Tally.PHANTOM_HALF ? rules.length / 2 : phantom };
}

function drawText({ draw }: GroupResult, { draws }: Rules): string {
  if (!draw) return "";
  const shifted = draw.grid && draw.phantom === undefined;
  return `${t(shifted ? "draw.grid" : "draw.plain", { draw: draw.number, draws, first: full(draw.grid?.first ?? 0) })} `;
}

function votesText(group: GroupResult, rules: Rules): string {
  if (group.members.some(({ secondVote }) => secondVote !== undefined)) return t("stage.splitVotes");
  return t(workingOf(group, rules).grid ? "stage.gridVotes" : "stage.votes");
}

export function facilityText(group: GroupResult, rules: Rules, digits = brief): string {
  const keys = {
    [Tally.UNSPECIFIED]: "facility.plain",
    [Tally.MEDIAN]: group.reports % 2 === 0 ? "facility.upperMedian" : "facility.median",
    [Tally.MEAN]: "facility.mean",
    [Tally.PHANTOM_HALF]: "facility.phantom",
    [Tally.PHANTOM]: "facility.target",
    [Tally.SPLIT_MEDIAN]: "facility.splitMedian",
  } as const;
  return (
    drawText(group, rules) +
    t(
      group.members.length === 0 && !group.histogram
        ? "facility.plain"
        : group.reports === 0
          ? "facility.nobody"
          : keys[rules.menu ? Tally.UNSPECIFIED : rules.tally],
      { place: digits(group.facility), target: digits(workingOf(group, rules).phantom ?? 0) },
    )
  );
}
