import assert from "node:assert";

import { printFlips, printLengths } from "./samples.mjs";

for (const path of process.argv.slice(2)) {
  const { isStart, isContinue, isIdentifier, identifierEnd } = await import(path);
  for (const odd of [-1, 2 ** 32 + 97, NaN, undefined]) assert(!isStart(odd) && !isContinue(odd));
  for (const from of [-1, 2, 9]) assert.equal(identifierEnd("aa", from), from);
  printFlips(isStart);
  printFlips(isContinue);
  printLengths((text) => identifierEnd(`a ${text}`, 2) - 2, isIdentifier);
}
