import assert from "node:assert";

import { printFlips, printLengths } from "./samples.mjs";

export function flips(test) {
  for (const odd of [-1, 2 ** 32 + 97, NaN, undefined]) assert(!test(odd));
  printFlips(test);
}

export function afterLetter(isWhole) {
  printFlips((c) => c <= 0x10ffff && isWhole(`a${String.fromCodePoint(c)}`));
}

export function changes(value) {
  const words = [];
  for (let c = 0, last; c <= 0x10ffff; c = c === 0xd7ff ? 0xe000 : c + 1) {
    if (value(c) !== last) words.push(`${c}:${(last = value(c))}`);
  }
  console.log(words.join(" "));
}

export function lengths(end, isWhole = (text) => text !== "" && end(text) === text.length) {
  for (const from of [-1, 2, 9]) assert.equal(end("aa", from), from);
  printLengths((text) => end(`a ${text}`, 2) - 2, isWhole);
}
