import assert from "node:assert/strict";
import { test } from "node:test";
import { Payoff, Tally } from "@api/game";
import { effect, lesson, loss, scoredOf, sum, verdict } from "../src/player/result/words";

const known = { low: 30, high: 40 };
const LIE = { low: 10, high: 10 };
const RULES = {
  payoff: Payoff.MAX_REGRET,
  penalty: 4,
  delta: 10,
  parPoints: true,
  whatIf: true,
  parameters: {},
};

/** The truth would have put the facility at 47, for a max regret of 12. */
function result(report, facility, maxRegret, points, { par = {}, rules = {}, own = {} } = {}) {
  return {
    rules: { ...RULES, ...rules },
    group: { facility },
    own: {
      known,
      member: { report, location: 33 },
      maxRegret,
      points,
      par: {
        report: known,
        facility: 47,
        loss: 12,
        points: 100,
        leastLoss: 5,
        mostPoints: 128,
        worstSpot: 30,
        ...par,
      },
      ...own,
    },
  };
}
const scored = (...parts) => scoredOf(result(...parts), false);
const UNBEATEN = { par: { leastLoss: 12, mostPoints: 100 } };

test("the first sentence compares with the truth", () => {
  for (const [round, sentence] of [
    [scored(LIE, 41, 6, 124), "Your lie gained you 24 points."],
    [scored(LIE, 47.25, 12.25, 99), "Your lie cost you 1 point."],
    [scored(LIE, 47, 12, 100), "Your lie changed nothing."],
    [scored(LIE, 23, 12, 100), "Your lie changed nothing in your points."],
    [scored(known, 47, 12, 100), "You told the truth, but a lie would have paid 28 points more."],
    [scored(known, 47, 12, 100, UNBEATEN), "You told the truth, and no report would have paid more."],
    [scored(known, 47, 12, 100, { rules: { whatIf: false } }), "You told the truth."],
  ]) {
    assert.equal(verdict(round), sentence);
  }
  assert.match(verdict(scored(undefined, 55, 20, 0)), /^You made no report, .* 100 points/);
});

test("where reports are points, the middle of the stretch is the truth", () => {
  const middle = { low: 35, high: 35 };
  const round = scored(middle, 47, 12, 100, { rules: { pointReports: true }, par: { report: middle } });
  assert.match(verdict(round), /^You told the truth/);
  assert.match(effect(round), /the middle of your stretch, 35/);
});

test("a draft that counted and a lie that went too far are named", () => {
  const round = scored(LIE, 20, 20, 68, { own: { fromDraft: true } });
  assert.match(effect(round), /^You had set 10 without sending it.* at 47\. .* too far, to 20\.$/);
});

test("only the scored loss is explained, at its worst spot", () => {
  assert.match(loss(scored(LIE, 41, 6, 124)), /That was 30: .* 6 closer.* would have been 12\.$/);
  assert.match(loss(scored(known, 47, 12, 100, UNBEATEN)), /better for 30 .* at 40\.$/);
  assert.match(loss(scored(LIE, 20, 20, 68)), /That was 40:/);
  const byDistance = scored(LIE, 41, 6, 116, { rules: { payoff: Payoff.COST }, own: { cost: 8 } });
  assert.doesNotMatch(loss(byDistance), /regret/);
});

test("the sum shows its limit", () => {
  assert.equal(sum(scored(LIE, 41, 6, 124)), "100 + 4 × (12 − 6) = 124");
  assert.equal(sum(scored(LIE, 90, 40, 0)), "100 + 4 × (12 − 40) = -12. A round pays from 0 to 200.");
});

test("an experiment without par points, or a round without a par, is not compared", () => {
  assert.equal(scoredOf(result(LIE, 41, 6, 76, { rules: { parPoints: false } }), true), undefined);
  assert.equal(scoredOf(result(LIE, 41, 6, 76, { own: { par: undefined } }), false), undefined);
});

test("lying is said never to pay only under the settings for which that is proved", () => {
  const rules = { ...RULES, mechanism: "equispaced-median", tally: Tally.MEDIAN };
  assert.match(lesson(rules), /^Never/);
  for (const change of [{ payoff: Payoff.COST }, { parameters: { spacing: 1 } }, { pointReports: true }]) {
    assert.doesNotMatch(lesson({ ...rules, ...change }), /Never/);
  }
});
