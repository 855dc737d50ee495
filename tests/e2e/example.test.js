const fs = require("node:fs");
const path = require("node:path");
const { withPage } = require("./support/browser");
const { run } = require("./support/processes");
const { createToolProject } = require("./support/sample");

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
});

test("a browser fills in the form and saves it, with no hydration error", async () => {
  const address = await serve();
  await withPage(async (page, errors) => {
    await page.goto(address);
    // React puts this key on an element when it hydrates it. Input before that would be lost.
    await page.waitForFunction(() =>
      Object.keys(document.forms[0]).some((key) => key.startsWith("__reactProps")),
    );
    const poster = page.getByRole("article");
    expect(await poster.getAttribute("style")).toBeNull();

    await page.getByLabel("Title").fill("Types at compile time");
    await page.getByLabel("Format").selectOption("Workshop");
    await page.getByLabel("Date").fill("2027-03-18");
    await page.getByLabel("Price in euros").fill("12");
    await page.getByLabel("Name").fill("The Old Library");
    await page.getByLabel("City").fill("Lisbon");
    await page.getByLabel("Seats").fill("40");
    await page.getByLabel("Seats").clear();
    await page.getByLabel("Step-free access").check();
    await page.getByLabel("Teal").check();
    expect(await poster.getAttribute("style")).toBe("background-color: rgb(15, 118, 110);");

    await page.getByRole("button", { name: "Save plan" }).click();
    expect(await page.getByRole("listitem").textContent()).toBe("Types at compile time LISBON");
    expect(errors).toEqual([]);

    // Setting this variable to docs/images/example.png renews the picture in the docs.
    if (process.env.EXAMPLE_SCREENSHOT) {
      await page.setViewportSize({ width: 1080, height: 660 });
      await page.screenshot({ path: process.env.EXAMPLE_SCREENSHOT });
    }
  });

  expect(await (await fetch(`${address}/api/plans`)).json()).toEqual([
    {
      meetup: {
        title: "Types at compile time",
        format: "Workshop",
        starts_on: "2027-03-18T00:00:00.000Z",
        price: 12,
      },
      venue: { name: "The Old Library", city: "Lisbon", step_free: true },
      poster: { color: "#0f766e" },
    },
  ]);
});

test("the route handler keeps a good plan, and names the fault in a bad one", async () => {
  const address = await serve();
  const post = async (plan) => {
    const response = await fetch(`${address}/api/plans`, { method: "POST", body: JSON.stringify(plan) });
    return [response.status, await response.json()];
  };
  const meetup = { title: "Picnic", format: "Social", starts_on: "2027-06-01T00:00:00.000Z" };
  const plan = { meetup, venue: { name: "The park", step_free: true }, poster: {} };

  expect(await post({ ...plan, unknown: 1 })).toEqual([201, plan]);
  expect(await post({ ...plan, meetup: { ...meetup, price: "free" } })).toEqual([
    400,
    { error: "meetup.price: expected number, got string" },
  ]);
});
