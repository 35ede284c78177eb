import assert from "node:assert/strict";
import { test } from "node:test";
import { centredOn, draftOf, read, withEnd } from "../src/street/report";
import { brief, parsePlace } from "../src/text/numbers";

const street = { length: 100, delta: 10, step: 1 };

test("a place is read however a keyboard writes it", () => {
  for (const typed of ["41.5", "41,5", " 41,50 ", "+41.5", "４１．５", "٤١٫٥", "\u200F۴۱.۵"]) {
    assert.equal(parsePlace(typed, 100), 41.5, typed);
  }
});

test("what is no number, or could be two, is refused", () => {
  for (const typed of ["", "4 1", "41-49", "1e1", "0x10", "NaN", "1,2,3", ".", "1,250"]) {
    assert.equal(parsePlace(typed, 5000), undefined, typed);
  }
  assert.equal(parsePlace("1,250", 100), 1.25);
});

test("a draft's fault is named, and one end alone is a point", () => {
  const fault = (low, high) => read({ low, high }, street).fault;
  assert.deepEqual(
    [fault("", ""), fault("x", "1"), fault("9", "8"), fault("95", "101"), fault("40", "50.1")],
    ["empty", "number", "reversed", "off", "wide"],
  );
  assert.deepEqual(read({ low: "", high: "45" }, street).report, { low: 45, high: 45 });
});

test("no drag makes an unfit report", () => {
  for (const bounds of [
    street,
    { length: 1, delta: 0.3, step: 0.05 },
    { length: 7, delta: 7, step: 1 },
    { length: 1e6, delta: 0, step: 1e4 },
  ]) {
    for (let tenth = -2; tenth <= 12; tenth++) {
      const place = (bounds.length * tenth) / 10;
      const first = centredOn(bounds.length - place, undefined, bounds);
      for (const report of [
        first,
        withEnd("low", place, first, bounds),
        withEnd("high", place, first, bounds),
      ]) {
        assert.deepEqual(read(draftOf(report), bounds).report, report);
      }
    }
  }
});

test("a small result is not shown as none", () => {
  assert.deepEqual([0, 100, 6.416666, 0.004, 0.1 + 0.2].map(brief), ["0", "100", "6.42", "0.004", "0.3"]);
});
