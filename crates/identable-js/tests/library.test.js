// The package behaves as JavaScript's own functions do.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { domain, email, loadProfile, profile, script } from "identable/18.0";

const site = profile("username", { maxLength: 30, reserved: ["admin"] });

test("indexes count units of UTF-16", () => {
  const name = "\u{1F600} p\u0430ypal";
  const [{ start, end, replacement }] = profile("nickname").check(name).problems;
  assert.deepEqual([name.slice(start, end), replacement], ["\u0430", "a"]);
});

test("a lone surrogate is a problem", () => {
  const text = "\u{20000}a\uDE00\uD83D";
  for (const { ok, problems } of [site.check(text), domain(text), email(text)]) {
    const places = problems.map(({ rule, start, end }) => `${rule} ${start} ${end}`);
    assert.deepEqual([ok, places], [false, ["lone-surrogate 3 4", "lone-surrogate 4 5"]]);
  }
  assert.deepEqual([site.check(text).keys, site.check(text).login], [[], null]);
});

test("a verdict keeps its name while the memory grows", () => {
  const verdict = site.check("Anna");
  assert.equal(site.check("a".repeat(5_000_000)).problems[0].start, 30);
  assert.equal(verdict.login, "anna");
});

test("wrong arguments throw the usual errors", () => {
  for (const [name, message, call] of [
    ["TypeError", /must be a string, not number/, () => site.check(5)],
    ["TypeError", /must be a string, not null/, () => domain(null)],
    ["TypeError", /no option "max_length"; choose from maxLength/, () => profile("username", { max_length: 3 })],
    ["TypeError", /array of strings/, () => profile("username", { reserved: "admin" })],
    ["TypeError", /parsed JSON/, () => loadProfile("{}")],
    ["RangeError", /choose from .*username/, () => profile("constructor")],
    ["RangeError", /short enough/, () => profile("username", { maxLength: 0 })],
    ["RangeError", /whole number/, () => profile("username", { maxLength: -1.5 })],
    ["RangeError", /script/, () => profile("username", { scripts: ["Klingon"] })],
    ["RangeError", /1 to 32 bytes/, () => profile("username", { confusables: [["", "a"]] })],
    ["RangeError", /your own domain/, () => domain("a.com", { owned: ["a b"] })],
    ["RangeError", /level/, () => email("a@b.com", { level: "high" })],
    ["RangeError", /one character/, () => script("ab")],
  ]) {
    assert.throws(call, { name, message });
  }
  assert.deepEqual([domain("a.com").ok, script("\u{20000}")], [true, "Han"]);
});

test("the release must be named", async () => {
  await assert.rejects(import("identable"), { code: "ERR_PACKAGE_PATH_NOT_EXPORTED" });
});

test("one release is within its budget of gzipped bytes", () => {
  const files = ["18.0.js", "library.js"].map((name) => readFileSync(`node_modules/identable/${name}`));
  assert.ok(gzipSync(Buffer.concat(files)).length <= 380_000);
});

test("the examples run", async () => {
  const pages = ["README.md", "docs/libraries.md", "crates/identable-js/package/README.md"];
  const text = pages.map((page) => readFileSync(`${process.env.CHECKOUT}/${page}`, "utf8")).join("");
  const examples = [...text.matchAll(/```js\n(import [^\n]* from "identable\/[^`]*)```/g)];
  assert.ok(examples.length > 2);
  for (const [number, [, code]] of examples.entries()) {
    writeFileSync(new URL(`example-${number}.mjs`, import.meta.url), code);
    await import(`./example-${number}.mjs`);
  }
});
