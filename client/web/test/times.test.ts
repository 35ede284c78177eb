import assert from "node:assert/strict";
import { test } from "node:test";
import { closingInBothZones, inBothZones } from "../src/player/homework/times";

const NOON_UTC = Date.UTC(2027, 2, 14, 12);

test("a time is given in the device's zone too, only where it reads differently", () => {
  const abroad = inBothZones(NOON_UTC, "America/New_York", "en", "Europe/Berlin");
  assert.match(abroad.time, /Mar 14.*08:00 \(America\/New York\)/);
  assert.match(abroad.own, /Mar 14.*13:00/);
  assert.equal(inBothZones(NOON_UTC, "Europe/Madrid", "en", "Europe/Berlin").own, undefined);
});

test("a zone that the browser lacks gives the device's time", () => {
  assert.match(inBothZones(NOON_UTC, "Nowhere/Else", "en", "Europe/Berlin").time, /13:00$/);
});

test("a closing at midnight is shown on the day that it ends", () => {
  assert.match(closingInBothZones(Date.UTC(2027, 2, 15), "UTC", "en", "UTC").time, /Mar 14.*23:59/);
});
