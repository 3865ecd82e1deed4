// The package gives the command's answers. `.ci/libraries` runs these tests beside the installed tarball. It names
// the command in IDENTABLE, and the top of the checkout in CHECKOUT.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { test } from "node:test";

import * as identable from "identable/18.0";

const { IDENTABLE = "", CHECKOUT } = process.env;
const linesOf = (path) => readFileSync(`${CHECKOUT}/${path}`, "utf8").split("\n").filter(Boolean);
const corpora = readdirSync(`${CHECKOUT}/tests/corpus`).filter((name) => name.endsWith(".txt"));
const WORDS = corpora.flatMap((name) => linesOf(`tests/corpus/${name}`));
const every = (step) => WORDS.filter((_, index) => index % step === 0);
// The command reads one text from each line.
const ODD = linesOf("tests/tests/runtime/cases.jsonl")
  .map((line) => JSON.parse(line))
  .flatMap(({ input, other }) => [input, other])
  .filter((text) => text && !/[\r\n]/.test(text))
  .flatMap((text) => [text, `\u{1F600}${text}`]);

function run(parameters, input = "") {
  const done = spawnSync(IDENTABLE, parameters, { input, encoding: "utf8", maxBuffer: Infinity });
  assert.ok(done.status < 2, done.stderr);
  return done.stdout;
}

function assertSame(parameters, texts, call) {
  const lines = run(["--json", ...parameters], texts.join("\n"))
    .split("\n")
    .filter(Boolean);
  assert.equal(lines.length, texts.length);
  for (const line of lines) {
    const { text, problems, ...expected } = JSON.parse(line);
    const indexOf = (offset) => Buffer.from(text).toString("utf8", 0, offset).length;
    expected.problems = problems.map(({ offset, length, replacement = null, ...rest }) => {
      return { ...rest, replacement, start: indexOf(offset), end: indexOf(offset + length) };
    });
    delete expected.line;
    if ("comparison_form" in expected) {
      [expected.login, expected.suggestion] = [expected.comparison_form, expected.suggestion ?? null];
      delete expected.comparison_form;
    }
    assert.deepEqual(JSON.parse(JSON.stringify(call(text))), expected);
  }
}

function assertSameNames(profile, argument, release, texts) {
  assertSame(["check", "--keys", "--profile", argument, "--unicode", release], texts, (name) => profile.check(name));
}

function saved(toml) {
  const path = `${mkdtempSync("profile-")}/site.toml`;
  writeFileSync(path, toml);
  return path;
}

function generated(path, ...options) {
  run(["generate", path, "--unicode", "18.0", "-o", `${path}.json`, ...options]);
  return JSON.parse(readFileSync(`${path}.json`, "utf8"));
}

test("built-in profiles", async () => {
  assertSameNames(identable.profile("username"), "username", "18.0", WORDS);
  const builtIn = readdirSync(`${CHECKOUT}/crates/identable-profile/profiles`).map((name) => name.split(".")[0]);
  for (const release of ["16.0", "17.0", "18.0"]) {
    const { profile } = await import(`identable/${release}`);
    for (const name of builtIn) assertSameNames(profile(name), name, release, [...ODD, ...every(200)]);
  }
});

test("options are the keys of a file", () => {
  const path = saved(`extends = 'username'\n[security]\nmax-length = 8\nreserved = ['admin', 'paypal']
    scripts = ['Latin', 'Cyrillic']\nconfusables = [['vv', 'w']]\nhighest-level = 'single-script'
    guard-spellings = false`);
  const site = identable.profile("username", {
    maxLength: 8,
    reserved: ["admin", "paypal"],
    scripts: ["Latin", "Cyrillic"],
    confusables: [["vv", "w"]],
    highestLevel: "single-script",
    guardSpellings: false,
  });
  assertSameNames(site, path, "18.0", [...ODD, "vvard", ...every(20)]);
});

test("a profile loads from its JSON", () => {
  for (const toml of [
    "extends = 'nickname'\nsecurity = { languages = ['de', 'yo', 'hi'], reserved = ['\\\"admin'] }",
    "final = '[?]'\ncase = { folding = 'nfkc-casefold', mode = 'filtered', except = '[A]' }",
    "ignore-in-comparison = '[_]'\nnormalization = { form = 'NFKD', mode = 'filtered' }",
    "extends = 'emoji'\nstable-since = '15.0'",
    "extends = 'username'\nsecurity.except = '[\\u16A0]'",
  ]) {
    const path = saved(toml);
    assertSameNames(identable.loadProfile(generated(path)), path, "18.0", [...ODD, "A_b?", "ᚠ", ...every(50)]);
  }
});

test("released JSON loads", () => {
  const site = identable.loadProfile(JSON.parse(linesOf("tests/frozen/rules-1.json").join("\n")));
  assertSameNames(site, `${CHECKOUT}/tests/frozen/rules-1.toml`, "18.0", [...ODD, "abc", "vvab", "Abe"]);
});

test("JSON that would give other answers is refused", async () => {
  const stable = saved("extends = 'username'\nstable-since = '16.0'");
  assert.throws(() => generated(stable), /stable-since.*several releases/);
  assert.throws(() => identable.loadProfile(generated(stable, "--syntax-only")), /leaves out.*stable-since/);
  const json = generated(saved("extends = 'username'"));
  assert.throws(() => identable.loadProfile({ ...json, rules: { from_the_future: true } }), /from_the_future/);
  const older = await import("identable/17.0");
  assert.throws(() => older.loadProfile(json), /for Unicode 18.0.0, and not for 17.0.0/);
});

test("domains", () => {
  const [names, owned] = [
    [...ODD, ...every(10).map((word) => `${word}.com`)],
    ["paypal.com", "apple.com"],
  ];
  const domain = ["domain", "--unicode=18.0"];
  assertSame([...domain, ...owned.map((name) => `--owned=${name}`)], ODD, (name) => identable.domain(name, { owned }));
  assertSame([...domain, "--whatwg", "--level=ascii-only"], ODD, (name) => {
    return identable.domain(name, { whatwg: true, level: "ascii-only" });
  });
  assertSame(domain, names, (name) => identable.domain(name));
});

test("addresses", () => {
  const addresses = [...ODD, ...every(50).map((word) => `${word}@p\u0430ypal.com`)];
  assertSame(["email", "--unicode=18.0"], addresses, (address) => identable.email(address));
  assertSame(["email", "--unicode=18.0", "--sign-up", "--owned=paypal.com"], addresses, (address) => {
    return identable.email(address, { signUp: true, owned: ["paypal.com"] });
  });
});
