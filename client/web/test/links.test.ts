import assert from "node:assert/strict";
import { test } from "node:test";
import { repairLink } from "../src/browser/links";

const HEX = "0123456789abcdef0123456789abcdef";
const TOKEN = `BCDFGH.${HEX}`;

function repairs(sound: string, ...mangled: string[]) {
  for (const link of [sound, ...mangled]) assert.equal(repairLink(link), sound, link);
}

test("a code is found among punctuation, in any case", () => {
  const ends = [
    "/",
    ".",
    ").",
    ",",
    "%3E",
    "%22",
    "%",
    "%zz",
    "%E2%80%8B",
    "%20and%20play",
    "?fbclid=x",
    "#",
  ];
  repairs("/join/BCDFGH", ...ends.map((end) => `/join/BCDFGH${end}`));
  repairs("/join/BCDFGH", "/JOIN/bcdfgh", "//join//BCDFGH", "/bcdfgh/", "/BCDFGH.", "/join/BCD-FGH");
  repairs("/join/BCDFGH", "/join/%7BBCDFGH%7D", "/join%2FBCDFGH", "/join/BCD%20FGH");
  repairs("/", "/.", "/?utm_source=mail");
});

test("Prolific's values survive whatever joins or follows them", () => {
  repairs(
    "/join/BCDFGH?PROLIFIC_PID=5f3a&STUDY_ID=s1",
    "/join/BCDFGH/?PROLIFIC_PID=5f3a&amp;STUDY_ID=s1.",
    "/join/BCDFGH?PROLIFIC_PID=5f3a&amp;amp;STUDY_ID=s1/",
    "/join/BCDFGH?PROLIFIC_PID=5f3a&amp%3BSTUDY_ID=s1%20",
    "/join/BCDFGH?PROLIFIC_PID=5f3a&#38;STUDY_ID=s1)",
    "/join/BCDFGH?utm_source=x?PROLIFIC_PID=5f3a?STUDY_ID=s1&gclid=1",
    "/join/BCDFGH&prolific_pid=5f3a&study_id=s1",
    "/BCDFGH?study_id=theirs&STUDY_ID=s1&PROLIFIC_PID=%205f3a",
    "/join/BCDFGH%3FPROLIFIC_PID%3D5f3a%26STUDY_ID%3Ds1",
    "/join/BCDFGH%253FPROLIFIC_PID%253D5f3a%2526STUDY_ID%253Ds1",
    "/join/BCDFGH#?PROLIFIC_PID=5f3a&STUDY_ID=s1",
    "/join/BCDFGH?PROLIFIC_PID={{%PROLIFIC_PID%}}&STUDY_ID={{%STUDY_ID%}}?PROLIFIC_PID=5f3a&STUDY_ID=s1",
  );
});

test("a placeholder is never an ID", () => {
  const placeholders = ["{{%PROLIFIC_PID%}}", "%7B%7B%25PROLIFIC_PID%25%7D%7D", "%PROLIFIC_PID%", "[ID]"];
  const remains = ["PROLIFIC_PID", "PROLIFIC_PID%}}", "$%7Be://Field/PID%7D", "__PID__", "undefined", ""];
  repairs("/join/BCDFGH", ...[...placeholders, ...remains].map((id) => `/join/BCDFGH?PROLIFIC_PID=${id}`));
});

test("a secret is found after an escaped # and before trackers or punctuation", () => {
  for (const page of ["/join/BCDFGH", "/projector"]) {
    repairs(
      `${page}#token=${TOKEN}`,
      `${page}%23token=${TOKEN}`,
      `${page}/%2523token%253D${TOKEN}`,
      `${page}?utm_medium=mail%23token%3D${TOKEN}`,
      `${page}#token%3D${TOKEN}`,
      `${page}#token=${TOKEN}?utm_source=chat`,
      `${page}#token=${TOKEN}).`,
      `${page}#token=${TOKEN}%3E`,
      `${page}#token=${TOKEN}`.toUpperCase(),
      `${page}#token=${TOKEN}`.toLowerCase(),
    );
  }
  repairs(`/host#key=${HEX}`, `/Host/%23key=${HEX}.`);
  repairs(`/room/Lab-1#label=PC+%C3%A9.&key=${HEX}`, `/room/Lab-1/%23label=PC%20%C3%A9.&amp;key=${HEX},`);
  repairs(`/projector#token=${TOKEN}&join=http%3A%2F%2F10.0.0.2%3A8080`);
});

test("a tracker's token is not ours, and a chosen host key keeps every character", () => {
  repairs("/join/BCDFGH", "/join/BCDFGH?token=theirs&seat=4");
  repairs("/host#key=a+long%26odd%3Dkey%23%3F%2523%21.");
  repairs("/host#sessions");
});

test("the path that a server is under is no part of a page's name", () => {
  const base = "/survey/host";
  for (const link of [
    `${base}/bcdfgh.`,
    `${base}%2Fjoin%2FBCDFGH`,
    "/Survey//host/join/BCDFGH",
    "/join/BCDFGH",
  ])
    assert.equal(repairLink(link, base), "/join/BCDFGH", link);
  for (const link of [base, `${base}/`, `${base}).`]) assert.equal(repairLink(link, base), "/", link);
  assert.equal(repairLink(`${base}/host%23key=${HEX}`, base), `/host#key=${HEX}`);
});
