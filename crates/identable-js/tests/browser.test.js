// The package in Chromium, through each bundler with no settings, and the page that is built from it.

import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFile, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, test } from "node:test";

import { chromium } from "playwright-core";

const TYPES = { html: "text/html", js: "text/javascript", css: "text/css" };
const server = createServer(({ url }, response) => {
  readFile(`site${url}`, (error, body) => {
    response.writeHead(error ? 404 : 200, { "Content-Type": TYPES[url.split(".").pop()] ?? "text/plain" }).end(body);
  });
});
await once(server.listen(0, "127.0.0.1"), "listening");
const executablePath = process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
after(() => browser.close().then(() => server.close()));

async function open(path, viewport) {
  const page = await browser.newPage({ viewport });
  page.on("pageerror", (error) => assert.fail(error));
  await page.goto(`http://127.0.0.1:${server.address().port}/${path}`);
  return page;
}

test("Vite and esbuild need no set-up", async () => {
  mkdirSync("app", { recursive: true });
  writeFileSync("app/index.html", `<script type="module" src="./main.js"></script>`);
  writeFileSync(
    "app/main.js",
    `import { profile } from "identable/18.0"; document.title = profile("username").check("Größe").login;`,
  );
  execSync("npx vite build app --base ./ --outDir ../site/vite --emptyOutDir", { stdio: "pipe" });
  execSync("npx esbuild app/main.js --bundle --outdir=site/esbuild", { stdio: "pipe" });
  cpSync("app/index.html", "site/esbuild/index.html");
  for (const bundler of ["vite", "esbuild"]) {
    assert.equal(await (await open(`${bundler}/index.html`)).title(), "grösse");
  }
});

test("the page works from the keyboard, on a phone", async () => {
  cpSync(`${process.env.CHECKOUT}/target/npm/page`, "site/page", { recursive: true });
  const page = await open("page/index.html", { width: 320, height: 640 });
  const shows = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await shows("mark", "\u0430");
  await shows("#characters .bad", "Cyrillic");
  await shows("#lookalikes", "paypal");
  await press("Tab", "Tab", "Tab", "Enter");
  await shows("#verdict", "Well formed, but like one that is taken");

  await press("Control+A");
  await page.keyboard.insertText(`<img src=x onerror=alert(1)>\u202E${"w".repeat(80)}`);
  await shows("mark", "U+202E");
  assert.equal(await page.locator("img").count(), 0);
  assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 320);

  await page.fill("#text", "ㄅㄆㄇ");
  await shows("#verdict", "Refused");
  await press("Tab", "Tab", "End");
  await shows("#verdict", "Accepted");

  await press("Shift+Tab", "End");
  await page.fill("#text", "p\u00E0ypal.com");
  await shows("#lookalikes", "paypal.com (similar)");
});
