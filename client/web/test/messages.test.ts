import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const values = (message) => (message?.match(/\{(?!thing)\w+\}/gi) ?? []).sort();
const read = (name) => JSON.parse(readFileSync(`src/text/${name}.json`, "utf8"));

const FILES = [
  ["en", "de.messages", "es.messages"],
  ...["homework", "instructions", "puzzle", "subject", "tasks"].map((part) =>
    ["en", "de", "es"].map((code) => `${part}/${code}`),
  ),
];

test("each translation has every message, with the same values in it", () => {
  for (const [english, german, spanish] of FILES.map((names) => names.map(read))) {
    for (const translation of [german, spanish]) {
      for (const [key, message] of Object.entries(english)) {
        assert.ok(translation[key], key);
        assert.deepEqual(values(translation[key]), values(message), key);
      }
    }
    assert.deepEqual(Object.keys(german), Object.keys(spanish));
  }
});
