const fs = require("node:fs");
const path = require("node:path");
const { withPage } = require("./support/browser");
const { run } = require("./support/processes");
const { createToolProject } = require("./support/sample");
const { hasFastPath, textUnder } = require("./support/shared-helpers");

const EXAMPLE = path.join(__dirname, "../../examples/next");

let project;
let buildLog;

beforeAll(async () => {
  project = createToolProject({});
  fs.cpSync(EXAMPLE, project.folder, {
    recursive: true,
    filter: (file) => !["node_modules", ".next"].includes(path.basename(file)),
  });
  buildLog = await run(project.folder, "next", "build");
});

const serve = () => project.start("next", "start", "--hostname", "127.0.0.1", "--port", "0").address();
const savedPlans = async (address) => (await fetch(`${address}/api/plans`)).json();

test("it asks for the versions that it is tested with", () => {
  const { dependencies, devDependencies } = require(path.join(EXAMPLE, "package.json"));
  const { "record.macro": _packed, ...tools } = { ...dependencies, ...devDependencies };
  expect(require("./package.json").devDependencies).toMatchObject(tools);
});

test("it builds with its types checked, and with no warning", () => {
  expect(buildLog).toContain("Finished TypeScript");
  expect(buildLog).not.toMatch(/warning|record\.macro:/i);
});

test("the client bundle holds the expansion and nothing of the package", () => {
  const folder = project.path(".next/static");
  const bundle = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".js"))
    .map((name) => fs.readFileSync(path.join(folder, name), "utf8"))
    .join("\n");
  expect(bundle.includes("Step-free access")).toBe(true);
  expect(bundle.match(/record\.macro|without being compiled|@babel\/core/g)).toBeNull();
  // The style record has hundreds of fields, and the poster sets two.
  expect(bundle.match(/scrollMarginInlineStart/g)).toBeNull();
  // The form is checked on the server alone.
  expect(
    bundle.match(/ambiguous number|must be an email address|must fit on the poster|Pflichtfeld/g),
  ).toBeNull();
});

test("the server's bundle has fast paths, and the client's has none", () => {
  const bundles = [".next/server", ".next/static"].map((folder) => textUnder(project.path(folder)));
  expect(bundles.map(hasFastPath)).toEqual([true, false]);
});

const TYPED = {
  Title: "Types at compile time",
  Date: "2027-03-18",
  "Price in euros": "12,5",
  "Contact email": "ada@example",
  Name: "The Old Library",
  City: "Lisbon",
  Seats: "0",
};
const TEAL = /^background-color: ?(rgb\(15, 118, 110\);|#0f766e)$/;

/** React puts this key on an element when it hydrates it. */
const isHydrated = () =>
  Object.keys(document.querySelector(".planner")).some((key) => key.startsWith("__reactProps"));

/** Each input that is marked as faulty, with the text that describes it. */
const messagesOn = (page) =>
  page
    .locator('[aria-invalid="true"]')
    .evaluateAll((inputs) =>
      inputs.map((input) => [
        input.name,
        document.getElementById(input.getAttribute("aria-describedby")).textContent,
      ]),
    );

async function expectKept(page, typed) {
  for (const [label, text] of Object.entries({ ...typed, Format: "Workshop" })) {
    expect([label, await page.getByLabel(label).inputValue()]).toEqual([label, text]);
  }
  for (const label of ["Step-free access", "Teal"]) {
    expect([label, await page.getByLabel(label).isChecked()]).toEqual([label, true]);
  }
  const poster = page.getByRole("article");
  expect(await poster.textContent()).toMatch(
    /^Workshop · 2027-03-18Types at compile timeThe Old Library, Lisbon/,
  );
  expect(await poster.getAttribute("style")).toMatch(TEAL);
}

async function photograph(page, file) {
  if (!file) return;
  await page.setViewportSize({ width: 1080, height: 680 });
  await page.screenshot({ path: file, fullPage: true });
}

test.each(["on", "off"])(
  "with JavaScript %s, a browser sees three errors, mends them and saves",
  async (script) => {
    const address = await serve();
    const javaScriptEnabled = script === "on";
    await withPage(async (scripted, errors) => {
      const page = javaScriptEnabled
        ? scripted
        : await scripted.context().browser().newPage({ javaScriptEnabled });
      let loads = 0;
      page.on("load", () => loads++);
      await page.goto(address);
      // The preview would miss input that comes before this.
      if (javaScriptEnabled) await page.waitForFunction(isHydrated);
      const poster = page.getByRole("article");
      expect(await poster.getAttribute("style")).toBeNull();

      for (const [label, text] of Object.entries(TYPED)) await page.getByLabel(label).fill(text);
      await page.getByLabel("Format").selectOption("Workshop");
      await page.getByLabel("Step-free access").check();
      await page.getByLabel("Teal").check();
      if (javaScriptEnabled) await expectKept(page, TYPED);

      await page.getByRole("button", { name: "Save plan" }).click();
      await page.getByText("Not saved.").waitFor();
      expect(await messagesOn(page)).toEqual([
        ["meetup.price", 'ambiguous number "12,5": write it as 1234.5'],
        ["meetup.contact", "must be an email address"],
        ["venue.seats", "must be 1 or more"],
      ]);
      await expectKept(page, TYPED);
      expect(await savedPlans(address)).toEqual([]);

      // Setting this variable to docs/images/example.png renews the picture in the docs.
      if (javaScriptEnabled) await photograph(page, process.env.EXAMPLE_SCREENSHOT);

      await page.getByLabel("Seats").clear();
      await page.getByLabel("Contact email").fill(" Ada@Example.com ");
      await page.getByLabel("Price in euros").fill("12.5");
      await page.getByLabel("Price in euros").press("Enter");
      await page.getByText("Saved.", { exact: true }).waitFor();
      expect(await page.getByRole("listitem").textContent()).toBe("Types at compile time LISBON");
      expect(await messagesOn(page)).toEqual([]);
      await expectKept(page, {
        ...TYPED,
        "Price in euros": "12.5",
        "Contact email": " Ada@Example.com ",
        Seats: "",
      });

      // Only a browser without JavaScript loads a page for each post. The other has no hydration error.
      await page.waitForLoadState();
      expect({ loads, errors }).toEqual({ loads: javaScriptEnabled ? 1 : 3, errors: [] });
    });

    expect(await savedPlans(address)).toEqual([
      {
        meetup: {
          title: "Types at compile time",
          format: "Workshop",
          starts_on: "2027-03-18T00:00:00.000Z",
          price: 12.5,
          contact: "ada@example.com",
        },
        venue: { name: "The Old Library", city: "Lisbon", step_free: true },
        poster: { color: "#0f766e" },
      },
    ]);
  },
);

test.each(["on", "off"])(
  "with JavaScript %s, each visitor gets messages in their own language",
  async (script) => {
    const address = await serve();
    const javaScriptEnabled = script === "on";
    await withPage(async (first) => {
      async function visit(locale) {
        const page = await first.context().browser().newPage({ javaScriptEnabled, locale });
        await page.goto(address);
        if (javaScriptEnabled) await page.waitForFunction(isHydrated);
        return page;
      }
      async function faultsOn(page) {
        const typed = {
          "meetup.title": " ",
          "meetup.price": "12,5",
          "meetup.contact": "ada@example",
          "venue.name": "The Very Old Library of the Society of Friends of Compilers, Lisbon",
          "venue.seats": "0",
        };
        for (const [name, text] of Object.entries(typed)) await page.locator(`[name="${name}"]`).fill(text);
        await page.locator(".controls button").click();
        await page.locator("#meetup\\.price-message").waitFor();
        return (await messagesOn(page)).map(([, message]) => message);
      }
      const GERMAN = [
        "ist ein Pflichtfeld",
        "ist mehrdeutig: Zahlen bitte wie 1234.5 schreiben",
        "muss eine E-Mail-Adresse sein",
        "muss auf das Plakat passen",
        "muss mindestens 1 sein",
      ];

      const [austrian, french] = [await visit("de-AT"), await visit("fr-FR")];
      expect(await faultsOn(austrian)).toEqual(GERMAN);
      if (javaScriptEnabled) await photograph(austrian, process.env.EXAMPLE_SCREENSHOT_GERMAN);
      expect(await faultsOn(french)).toEqual([
        "is required",
        'ambiguous number "12,5": write it as 1234.5',
        "must be an email address",
        "must fit on the poster",
        "must be 1 or more",
      ]);

      await french.getByRole("button", { name: "Deutsch" }).click();
      await french.locator('html[lang="de"]').getByLabel("Plätze").waitFor();
      expect(await messagesOn(french)).toEqual([]);
      expect(await faultsOn(french)).toEqual(GERMAN);
    });
    expect(await savedPlans(address)).toEqual([]);
  },
);

test("the route handler keeps a good plan, and names the faults in a bad one", async () => {
  const address = await serve();
  const post = async (plan, headers) => {
    const response = await fetch(`${address}/api/plans`, {
      method: "POST",
      headers,
      body: JSON.stringify(plan),
    });
    return [response.status, await response.json()];
  };
  const meetup = { title: "Picnic", format: "Social", starts_on: "2027-06-01T00:00:00.000Z" };
  const plan = { meetup, venue: { name: "The park", step_free: true }, poster: {} };
  const faulty = { ...plan, meetup: { ...meetup, price: "free" }, venue: { ...plan.venue, seats: 1.5 } };
  const refusal = (price, seats) => [
    400,
    {
      issues: [
        { path: ["meetup", "price"], message: price },
        { path: ["venue", "seats"], message: seats },
      ],
    },
  ];

  expect(await post({ ...plan, unknown: 1 })).toEqual([201, plan]);
  expect(await post(faulty)).toEqual(refusal("expected number, got string", "must be a whole number"));
  expect(await post(faulty, { "accept-language": "fr, de;q=0.8, en;q=0.5" })).toEqual(
    refusal("ist ungültig", "muss eine ganze Zahl sein"),
  );
  expect(await savedPlans(address)).toEqual([plan]);
});
