import { lines, printFlips, printLengths } from "./samples.mjs";

for (const [kind, source, anchored] of lines("jobs.txt").map((job) => job.split(" "))) {
  const [prefix, whole] = [new RegExp(`^${source}`, "u"), new RegExp(anchored, "u")];
  if (kind === "chars") {
    printFlips((c) => c <= 0x10ffff && whole.test(String.fromCodePoint(c)));
  } else {
    printLengths((text) => prefix.exec(text)?.[0].length ?? 0, (text) => whole.test(text));
  }
}
