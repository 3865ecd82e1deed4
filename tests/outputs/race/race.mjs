import { readFileSync } from "node:fs";

import babel from "@babel/helper-validator-identifier";
import * as acorn from "acorn";
import typescript from "typescript";

import { isContinue, isIdentifier } from "./ident.mjs";

const part = /^[\p{ID_Continue}$\u200C\u200D]$/u;
const whole = /^[\p{ID_Start}$_][\p{ID_Continue}$\u200C\u200D]*$/u;
const { isIdentifierPart, isIdentifierText } = typescript;
const { isIdentifierChar, isIdentifierStart } = acorn;
const latest = typescript.ScriptTarget.Latest;

function isAcornName(text) {
  for (let at = 0; at < text.length; ) {
    const c = text.codePointAt(at);
    if (!(at === 0 ? isIdentifierStart(c, true) : isIdentifierChar(c, true))) return false;
    at += c > 0xffff ? 2 : 1;
  }
  return true;
}

const contenders = [
  ["character", "identable", isContinue],
  ["character", "acorn", (c) => isIdentifierChar(c, true)],
  ["character", "Babel", babel.isIdentifierChar],
  ["character", "TypeScript", (c) => isIdentifierPart(c, latest)],
  ["character", "`\\p{…}`", (c) => part.test(String.fromCodePoint(c))],
  ["word", "identable", isIdentifier],
  ["word", "acorn", isAcornName],
  ["word", "Babel", babel.isIdentifierName],
  ["word", "TypeScript", (text) => isIdentifierText(text, latest)],
  ["word", "`\\p{…}`", (text) => whole.test(text)],
].map(([operation, name, test], number) => {
  // A loop of its own for each, so that the call can be inlined as it would be in a lexer.
  const loop = `let passed = 0; for (let i = 0; i < items.length; i++) if (test(items[i])) passed++`;
  const pass = new Function("test", `return (items) => { ${loop}; return passed + ${number} }`)(test);
  return { operation, name, pass };
});

for (const [corpus, path] of process.argv.slice(2).entries()) {
  // Parsed, so that each is a flat string.
  const word = JSON.parse(JSON.stringify(readFileSync(path, "utf8").trim().split("\n")));
  const items = { word, character: Array.from(word.join(""), (c) => c.codePointAt(0)) };
  for (let round = 0; round < 21; round++) {
    for (const { operation, name, pass } of contenders) {
      const started = process.hrtime.bigint();
      pass(items[operation]);
      console.log([corpus, operation, name, process.hrtime.bigint() - started].join("\t"));
    }
  }
}
