/** How far a name may mix scripts, from the strictest to the loosest. */
export type Level =
  | "ascii-only"
  | "single-script"
  | "highly-restrictive"
  | "moderately-restrictive"
  | "minimally-restrictive"
  | "unrestricted";

/** One thing that is wrong. `text.slice(problem.start, problem.end)` is the culprit. */
export interface Problem {
  /** The name of the rule, which does not change, such as "reserved". */
  rule: string;
  /** A sentence in English for the person at the form. It quotes what was typed, so show it as text. */
  message: string;
  /** What to write in place of the culprit, if that is known. */
  replacement: string | null;
  start: number;
  end: number;
}

/** All that a sign-up needs to know of a name. `login` and `keys` are getters, which spreading does not copy. */
export interface Verdict {
  readonly ok: boolean;
  /** What is wrong, in the order of the text. */
  readonly problems: Problem[];
  /** A whole name that would pass, if there is an obvious one. */
  readonly suggestion: string | null;
  /** The form to log in by, usually the name without case. A name with a lone surrogate has none. */
  readonly login: string | null;
  /** Store all of these under one unique index. Two names look alike if they share one. */
  readonly keys: string[];
}

/** The rules for a name, in this Unicode release. */
export interface Profile {
  /** Judges a name as it was typed. No string makes this throw. */
  check(name: string): Verdict;
}

/** Each of these is the key of the same name under `[security]` in a profile file. */
export interface ProfileOptions {
  /** The most code points that a name may have. */
  maxLength?: number;
  /** Names that nobody may have, nor one that looks like them. */
  reserved?: readonly string[];
  /** The scripts that letters must be from, such as "Latin". */
  scripts?: readonly string[];
  /** Groups of texts that look alike, beyond those that Unicode lists, such as `["vv", "w"]`. */
  confusables?: readonly (readonly string[])[];
  highestLevel?: Level;
  guardSpellings?: boolean;
}

/** The options that `domain` and `email` share. */
export interface HostOptions {
  /** Your own domains, whose imitators you want to know of. */
  owned?: readonly string[];
  level?: Level;
}

/** What is said of a domain and of an address alike. */
export interface Findings {
  ok: boolean;
  problems: Problem[];
  /** A key that all its spellings and look-alikes share. */
  key: string | null;
  /** The owned domains that it matches with a look-alike or a similar letter. This does not affect `ok`. */
  imitates: string[];
  /** Every owned domain that it resembles in any way. */
  resembles: { owned: string; kind: "lookalike" | "similar" | "ending" | "embedded" }[];
}

export interface Domain extends Findings {
  /** Whether it is a domain name at all. A valid one can still be deceptive, and so not `ok`. */
  valid: boolean;
  /** The form to store and to look up, with Punycode. */
  ascii: string | null;
  /** The form without Punycode. It may be deceptive, so show `display`. */
  unicode: string | null;
  /** The form that is safe to show. */
  display: string;
}

export interface Email extends Findings {
  /** The bare address to store. */
  normalized: string | null;
}

/**
 * Starts from a built-in profile, such as "username", "handle", "display-name" or "nickname".
 * @example profile("username", { maxLength: 30 }).check("Anna").login // "anna"
 */
export function profile(name: string, options?: ProfileOptions): Profile;

/**
 * Loads what `identable generate site.toml -o site.json` wrote. It must be for this release.
 * @example loadProfile(await (await fetch("site.json")).json())
 */
export function loadProfile(json: object): Profile;

/**
 * Checks a domain name. With `whatwg`, it is read as a browser reads the host of a URL.
 * @example domain("bücher.example").ascii // "xn--bcher-kva.example"
 */
export function domain(name: string, options?: HostOptions & { whatwg?: boolean }): Domain;

/**
 * Checks an email address. With `signUp`, it must be bare, and have a dot in its domain.
 * @example email("Ann@Example.com", { signUp: true }).normalized // "Ann@example.com"
 */
export function email(address: string, options?: HostOptions & { signUp?: boolean }): Email;

/**
 * Returns the name of the script of one character.
 * @example script("ж") // "Cyrillic"
 */
export function script(character: string): string;
