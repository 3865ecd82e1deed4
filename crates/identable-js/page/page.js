// What a visitor types reaches the page only as text nodes.

/** @import * as Identable from "../package/release.d.ts" */

/** @type {(id: string) => any} */
const byId = (id) => document.getElementById(id);

/** @type {(tag: string, ...children: (Node | string)[]) => HTMLElement} */
function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** @type {(character: string) => string} */
const codeOf = (character) => `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;

/** An invisible character would leave nothing to mark, and could reorder the page. */
const HIDDEN = /[\p{C}\p{Default_Ignorable_Code_Point}]/gu;

/** @type {(text: string) => string} */
const visible = (text) => text.replace(HIDDEN, (character) => `\u2066‹${codeOf(character)}›\u2069`);

/** @type {(identable: typeof Identable, text: string, taken: string[]) => Answer} */
function judgeDomain(identable, text, taken) {
  const owned = taken.filter((name) => name.includes(".") && identable.domain(name).valid);
  const { problems, resembles } = identable.domain(text, { owned });
  return { problems, suggestion: null, lookalikes: resembles.map(({ owned, kind }) => [owned, kind]) };
}

/** @type {(profile: Identable.Profile, text: string, taken: string[]) => Answer} */
function judgeName(profile, text, taken) {
  const { problems, suggestion, keys } = profile.check(text);
  const clashing = taken.filter((name) => profile.check(name).keys.some((key) => keys.includes(key)));
  return { problems, suggestion, lookalikes: clashing.map((name) => [name, "they share a key"]) };
}

/**
 * @typedef {{ problems: Identable.Problem[], suggestion: string | null, lookalikes: string[][] }} Answer
 * @type {(identable: typeof Identable, text: string, answer: Answer) => void}
 */
function show(identable, text, { problems, suggestion, lookalikes }) {
  const [refused, clashes] = [problems.length > 0, lookalikes.length > 0];
  byId("verdict").textContent = refused ? "Refused" : clashes ? "Well formed, but like one that is taken" : "Accepted";
  byId("verdict").className = refused || clashes ? "bad" : "good";
  byId("problems").replaceChildren(
    ...problems.map(({ rule, message }) => element("li", element("code", rule), ": ", message)),
  );
  byId("advice").hidden = suggestion === null;
  byId("suggestion").textContent = suggestion;
  byId("lookalikes").replaceChildren(
    ...lookalikes.map(([name, how]) => element("li", "It looks like ", element("bdi", visible(name)), ` (${how}).`)),
  );

  /** @type {HTMLElement[]} */
  const runs = [];
  const tiles = [];
  let at = 0;
  for (const character of text) {
    const isBlamed = problems.some(({ start, end }) => start <= at && at < end);
    const tag = isBlamed ? "mark" : "span";
    if (runs.at(-1)?.localName !== tag) runs.push(element(tag));
    runs[runs.length - 1].append(visible(character));
    const labels = [codeOf(character), identable.script(character).replaceAll("_", " ")];
    const tile = element(
      "li",
      element("bdi", character.replace(HIDDEN, "")),
      ...labels.map((label) => element("span", label)),
    );
    tile.classList.toggle("bad", isBlamed);
    tiles.push(tile);
    at += character.length;
  }
  byId("marked").replaceChildren(element("bdi", ...runs));
  byId("characters").replaceChildren(...tiles);
}

/** @type {Map<string, Identable.Profile>} */
const profiles = new Map();

async function update() {
  const release = byId("release").value;
  /** @type {typeof Identable} */
  const identable = await import(`./identable/${release}.js`);
  // Another release may have been picked while this one was loading.
  if (release !== byId("release").value) return;
  const [text, kind] = [byId("text").value, byId("profile").value];
  const taken = byId("taken").value.split("\n").filter(Boolean);
  if (kind === "domain") return show(identable, text, judgeDomain(identable, text, taken));
  const profile = profiles.get(kind + release) ?? identable.profile(kind);
  profiles.set(kind + release, profile);
  show(identable, text, judgeName(profile, text, taken));
}

function refresh() {
  update().catch(() => (byId("verdict").textContent = "This release could not be loaded. Reload the page."));
}

document.addEventListener("input", refresh);
document.addEventListener("submit", (event) => event.preventDefault());
byId("suggestion").addEventListener("click", () => {
  byId("text").value = byId("suggestion").textContent;
  byId("text").focus();
  refresh();
});
refresh();
