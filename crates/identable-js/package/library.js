// What each release's script exports. It converts arguments and answers, and has no rule of its own.
// The documentation is in release.d.ts, and the other side of each call is in ../src/lib.rs.

/** @import * as Api from "./release.d.ts" */

/**
 * @typedef {{
 *   memory: WebAssembly.Memory,
 *   input(length: number): number,
 *   output(): number,
 *   load(): number,
 *   unload(handle: number): void,
 *   check(handle: number): number,
 *   keys(handle: number): number,
 *   options(): number,
 *   domain(): number,
 *   email(): number,
 *   script(codePoint: number): number,
 * }} Exports
 * @typedef {[description: string, test: (value: unknown) => boolean]} Kind
 */

/** @type {(value: unknown) => value is string} */
const isString = (value) => typeof value === "string";
/** @type {(value: unknown) => boolean} */
const isStrings = (value) => Array.isArray(value) && value.every(isString);
/** @type {(value: unknown) => value is Record<string, unknown>} */
const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** @type {Record<string, Kind>} */
const KINDS = {
  string: ["a string", isString],
  strings: ["an array of strings", isStrings],
  groups: ["an array of arrays of strings", (value) => Array.isArray(value) && value.every(isStrings)],
  boolean: ["true or false", (value) => typeof value === "boolean"],
  number: ["a number", (value) => typeof value === "number"],
};

const PROFILE_OPTIONS = {
  maxLength: KINDS.number,
  reserved: KINDS.strings,
  scripts: KINDS.strings,
  confusables: KINDS.groups,
  highestLevel: KINDS.string,
  guardSpellings: KINDS.boolean,
};
const DOMAIN_OPTIONS = { owned: KINDS.strings, level: KINDS.string, whatwg: KINDS.boolean };
const EMAIL_OPTIONS = { owned: KINDS.strings, level: KINDS.string, signUp: KINDS.boolean };

/**
 * Returns the entries of `options` that have a value, or throws if one is unknown or of the wrong type.
 * @param {unknown} options
 * @param {Record<string, Kind>} known
 */
function entriesOf(options, known) {
  if (!isObject(options)) throw new TypeError("the options must be an object");
  const entries = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(known, name)) {
      throw new TypeError(`there is no option ${JSON.stringify(name)}; choose from ${Object.keys(known).join(", ")}`);
    }
    const [description, test] = known[name];
    if (!test(value)) throw new TypeError(`the option ${name} must be ${description}`);
  }
  return entries;
}

/** @type {(text: unknown, what: string) => asserts text is string} */
function requireString(text, what) {
  if (!isString(text)) throw new TypeError(`${what} must be a string, not ${text === null ? "null" : typeof text}`);
}

/** @param {string} base64 */
function bytesOf(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** @type {(bytes: Uint8Array<ArrayBuffer>) => any} */
const instantiate = (bytes) => new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;

/** @type {(unpacker: string, base64: string) => Uint8Array<ArrayBuffer>} */
function unpack(unpacker, base64) {
  const { memory, buffer, unpack: run } = instantiate(bytesOf(unpacker));
  const packed = bytesOf(base64);
  const start = buffer(packed.length);
  new Uint8Array(memory.buffer).set(packed, start);
  const length = run();
  const unpacked = buffer(length);
  return new Uint8Array(memory.buffer, unpacked, length);
}

const decoder = new TextDecoder();

/** The WebAssembly of one release, with the passing of strings in both directions. */
class Engine {
  #units = new Uint16Array();

  /** @param {Uint8Array<ArrayBuffer>} wasm */
  constructor(wasm) {
    /** @type {Exports} */
    this.exports = instantiate(wasm);
    this.unused = new FinalizationRegistry(this.exports.unload);
  }

  /** @param {string} text */
  send(text) {
    const start = this.exports.input(text.length) >>> 1;
    // A view is emptied when the memory grows.
    if (this.#units.length === 0) this.#units = new Uint16Array(this.exports.memory.buffer);
    const units = this.#units;
    for (let at = 0; at < text.length; at++) units[start + at] = text.charCodeAt(at);
    return this.exports;
  }

  /** @param {number} length */
  receive(length) {
    const start = this.exports.output() >>> 0;
    return JSON.parse(decoder.decode(new Uint8Array(this.exports.memory.buffer, start, length)));
  }

  /** @param {number} length */
  receiveOrThrow(length) {
    const { Ok, Err } = this.receive(length);
    if (Err !== undefined) throw new RangeError(Err);
    return Ok;
  }
}

/** @implements {Api.Profile} */
class Profile {
  #engine;
  #handle;

  /**
   * @param {Engine} engine
   * @param {object} document
   */
  constructor(engine, document) {
    this.#engine = engine;
    this.#handle = engine.receiveOrThrow(engine.send(JSON.stringify(document)).load());
    engine.unused.register(this, this.#handle);
  }

  /** @param {string} name */
  check(name) {
    requireString(name, "the name");
    const length = this.#engine.send(name).check(this.#handle);
    if (length === 0) return new Verdict(this, name, [], null);
    const [problems, suggestion] = this.#engine.receive(length);
    return new Verdict(this, name, problems, suggestion);
  }

  /** @type {(profile: Profile, name: string) => [string | null, string[]]} */
  static formsOf(profile, name) {
    return profile.#engine.receive(profile.#engine.send(name).keys(profile.#handle));
  }
}

/**
 * The login and the keys are made when they are read, since they cost more than the check.
 * @implements {Api.Verdict}
 */
class Verdict {
  #profile;
  #name;
  /** @type {[string | null, string[]] | undefined} */
  #forms;

  /**
   * @param {Profile} profile
   * @param {string} name
   * @param {Api.Problem[]} problems
   * @param {string | null} suggestion
   */
  constructor(profile, name, problems, suggestion) {
    this.#profile = profile;
    this.#name = name;
    this.ok = problems.length === 0;
    this.problems = problems;
    this.suggestion = suggestion;
  }

  get login() {
    return (this.#forms ??= Profile.formsOf(this.#profile, this.#name))[0];
  }

  get keys() {
    return (this.#forms ??= Profile.formsOf(this.#profile, this.#name))[1];
  }

  toJSON() {
    const { ok, problems, suggestion, login, keys } = this;
    return { ok, problems, suggestion, login, keys };
  }

  [Symbol.for("nodejs.util.inspect.custom")]() {
    return this.toJSON();
  }
}

/**
 * Nothing is unpacked before the first call.
 * @param {{ unpacker: string, wasm: string, profiles: string }} data
 * @returns {typeof Api}
 */
export function library({ unpacker, wasm, profiles }) {
  /** @type {Engine | undefined} */
  let started;
  const engine = () => (started ??= new Engine(unpack(unpacker, wasm)));
  /** @type {Record<string, { rules?: object }> | undefined} */
  let builtIn;

  /** @type {(call: "domain" | "email", text: string, options: unknown, known: Record<string, Kind>) => any} */
  function judge(call, text, options, known) {
    if (options !== undefined) {
      const json = JSON.stringify(Object.fromEntries(entriesOf(options, known)));
      engine().receiveOrThrow(engine().send(json).options());
    }
    return engine().receiveOrThrow(engine().send(text)[call]());
  }

  return {
    profile(name, options = {}) {
      requireString(name, "the profile's name");
      const documents = (builtIn ??= JSON.parse(decoder.decode(unpack(unpacker, profiles))));
      if (!Object.hasOwn(documents, name)) {
        const names = Object.keys(documents).join(", ");
        throw new RangeError(`there is no built-in profile ${JSON.stringify(name)}; choose from ${names}`);
      }
      const { maxLength = 0 } = options ?? {};
      if (typeof maxLength === "number" && maxLength !== maxLength >>> 0) {
        throw new RangeError("the option maxLength must be a whole number, and not negative");
      }
      const rules = { ...documents[name].rules };
      for (const [option, value] of entriesOf(options, PROFILE_OPTIONS)) {
        rules[option.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)] = value;
        // A profile file with any of these keys is for names, and words its messages so.
        rules.for_names = true;
      }
      return new Profile(engine(), { ...documents[name], rules });
    },

    loadProfile(json) {
      if (!isObject(json) || !("generated_by" in json)) {
        throw new TypeError(
          "the profile must be the parsed JSON that `identable generate site.toml -o site.json` wrote",
        );
      }
      return new Profile(engine(), json);
    },

    domain(name, options) {
      requireString(name, "the domain");
      const answer = judge("domain", name, options, DOMAIN_OPTIONS);
      const [ok, problems, key, imitates, resembles, valid, ascii, unicode, display] = answer;
      return { ok, problems, key, imitates, resembles, valid, ascii, unicode, display };
    },

    email(address, options) {
      requireString(address, "the address");
      const [ok, problems, key, imitates, resembles, normalized] = judge("email", address, options, EMAIL_OPTIONS);
      return { ok, problems, key, imitates, resembles, normalized };
    },

    script(character) {
      requireString(character, "the character");
      const [first, second] = character;
      if (first === undefined || second !== undefined) throw new RangeError("give exactly one character");
      return engine().receive(engine().exports.script(first.codePointAt(0) ?? 0));
    },
  };
}
