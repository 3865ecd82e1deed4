// `tsc` finds the types of the installed package, and they refuse what is wrong.

import { domain, profile, type Problem } from "identable/18.0";

export const problems: Problem[] = profile("username", { reserved: ["admin"] }).check("Anna").problems;
// @ts-expect-error: a domain that is not valid has no ASCII form.
export const ascii: string = domain("bücher.example").ascii;
