const fs = require("node:fs");
const { createRequire } = require("node:module");
const path = require("node:path");
const { TOOLS } = require("./processes");

function findChromium() {
  const found = process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, "chromium"))
    .find((file) => fs.existsSync(file));
  if (!found) throw new Error("The end-to-end tests need `chromium` on the PATH.");
  return found;
}

/** Calls `use` with a page of headless Chromium, and the list of errors that the page reports. */
async function withPage(use) {
  const { chromium } = createRequire(path.join(TOOLS, "package.json"))("playwright-core");
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
    ],
  });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await use(page, errors);
  } finally {
    await browser.close();
  }
}

module.exports = { withPage };
