import { readFileSync } from "node:fs";

export const lines = (path) => readFileSync(path, "utf8").split("\n").slice(0, -1);

export const samples = lines("samples.txt").map((hex) =>
  Buffer.from(hex, "hex").swap16().toString("utf16le"),
);

/** Prints each code point at which `test` changes its answer. */
export function printFlips(test) {
  const flips = [];
  for (let c = 0; c <= 0x110000; c++) {
    if (test(c) !== (flips.length % 2 === 1)) flips.push(c);
  }
  console.log(flips.join(" "));
}

export function printLengths(length, isWhole) {
  console.log(samples.map((text) => length(text) + (isWhole(text) ? "+" : "-")).join(" "));
}
