import assert from "node:assert/strict";
import { test } from "node:test";
import { didLyingPay, playedBlocks, puzzleBlocks, whatDidItCost } from "../src/parts/debrief/findings";
import { stepsOf } from "../src/projector/ties";
import german from "../src/text/projector.de.json";
import english from "../src/text/projector.en.json";
import spanish from "../src/text/projector.es.json";

const conduct = (reports, lies = 0, liesThatPaid = 0, liesThatCost = 0, meanGainOfLies = 0) => ({
  reports,
  honestReports: reports - lies,
  liesThatPaid,
  liesThatCost,
  meanGainOfLies,
});
const block = (figures) => ({
  rules: {},
  humans: conduct(10),
  bots: conduct(0),
  meanCost: 20,
  honestMeanCost: 20,
  ...figures,
});
const whole = ({ answer, details }) => [answer, ...details].join(" ");

test("each translation of the projector has every message, with the same values in it", () => {
  const values = (message) => (message?.match(/\{\w+\}/g) ?? []).sort();
  for (const translation of [german, spanish]) {
    for (const [key, message] of Object.entries(english)) {
      assert.ok(translation[key], key);
      assert.deepEqual(values(translation[key]), values(message), key);
    }
  }
  assert.deepEqual(Object.keys(german), Object.keys(spanish));
});

test("whether lying paid follows from the people's lies", () => {
  for (const [humans, answer] of [
    [conduct(0), "Nobody reported."],
    [conduct(10), "No person tried it: every report of theirs was true."],
    [conduct(10, 4, 3, 1, 12), "Yes. On average a lie gained 12 points."],
    [conduct(10, 4, 3, 1, -1), "Only sometimes. On average a lie cost 1 point."],
    [conduct(10, 4, 2, 2, 1e-15), "Only sometimes. Gains and losses cancelled out."],
    [conduct(10, 4, 0, 1, -5), "No. No lie gained, and on average one cost 5 points."],
    [conduct(10, 4), "No. No lie changed the liar’s points."],
  ])
    assert.equal(didLyingPay(block({ humans })).answer, answer);
});

test("bots' lies are never told as people's", () => {
  const bots = conduct(8, 6, 6, 0, 9);
  assert.match(whole(didLyingPay(block({ bots }))), /^No person tried it.* Bots lied in 6 of 8 reports/);
  assert.match(didLyingPay(block({ bots, humans: conduct(0) })).answer, /^No person reported.*bots’ play/);
  assert.match(whole(whatDidItCost(block({ bots }))), /Bots are counted in this/);
});

test("rounds without par give no verdict", () => {
  const old = block({ humans: conduct(10, 4), honestMeanCost: undefined });
  assert.match(whole(didLyingPay(old)), /^That is not known.* People lied in 4 of 10 reports\.$/);
  assert.equal(whole(whatDidItCost(old)), "That is not known for these rounds. The mean distance was 20.");
});

test("the group's cost may be a gain, and is not blamed on lies that nobody told", () => {
  const humans = conduct(10, 4);
  assert.match(whatDidItCost(block({ humans, meanCost: 23 })).answer, /^The facility was 3 farther/);
  assert.match(whatDidItCost(block({ humans, meanCost: 18 })).answer, /^Nothing: the facility was 2 nearer/);
  assert.equal(whatDidItCost(block({ humans, meanCost: 20 + 1e-12 })).answer, "Nothing.");
  assert.match(whole(whatDidItCost(block({ meanCost: 23 }))), /Nobody lied, so missed reports/);
});

test("practice is left out of the debrief", () => {
  const played = block({ puzzlesSet: 0 });
  const puzzles = block({ rules: { puzzles: true }, puzzlesSet: 3 });
  const all = [played, puzzles].flatMap((own) => [own, { ...own, rules: { ...own.rules, practice: true } }]);
  assert.deepEqual([playedBlocks(all), puzzleBlocks(all)], [[played], [puzzles]]);
});

test("equal ranks share a step of the podium, which is open if the list ends on it", () => {
  const people = [1, 1, 3, 3].map((rank, index) => ({ rank, name: "abcd"[index], points: 10 - rank }));
  assert.deepEqual(stepsOf(people, true), [
    { rank: 1, points: 9, names: ["a", "b"], open: false },
    { rank: 3, points: 7, names: ["c", "d"], open: true },
  ]);
});
