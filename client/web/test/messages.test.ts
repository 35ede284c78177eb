import assert from "node:assert/strict";
import { test } from "node:test";
import german from "../src/text/de.messages.json";
import english from "../src/text/en.json";
import spanish from "../src/text/es.messages.json";

const values = (message) => (message?.match(/\{(?!thing)\w+\}/gi) ?? []).sort();

test("each translation has every message, with the same values in it", () => {
  for (const translation of [german, spanish]) {
    for (const [key, message] of Object.entries(english)) {
      assert.ok(translation[key], key);
      assert.deepEqual(values(translation[key]), values(message), key);
    }
  }
  assert.deepEqual(Object.keys(german), Object.keys(spanish));
});
