const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const { otherNode } = require("../support/other-nodes");
const { documented } = require("./support/docs");
const { installTools } = require("./support/install");
const { freePort } = require("./support/processes");
const { addField, augment, breakBase, createSample, renameField } = require("./support/sample");
const { MODELS, mostCopiesIn, PRINTED } = require("./support/shared-helpers");

let tools;
beforeAll(() => void (tools = installTools("expo")));

const bin = (name) => [otherNode(22), `${tools}/node_modules/.bin/${name}`];
const ENTRY = { "src/index.ts": `import { keys } from "./user";\nconsole.log(keys());\n` };

/** A transformer of the project's own, which lists the files that it is given. */
const logging = (upstream) => ({
  "own-transformer.js": `const upstream = require("${upstream}");
    exports.transform = (input) => {
      require("fs").appendFileSync(__dirname + "/transformed.log", input.filename + "\\n");
      return upstream.transform(input);
    };`,
});
function transformedIn(project) {
  const files = project.read("transformed.log").trim().split("\n");
  project.remove("transformed.log");
  return files;
}

/** Starts a server, and runs the bundle that it serves after each of a series of edits. */
async function followsEdits(project, command, route) {
  project.write({ "src/index.ts": ENTRY["src/index.ts"].replace("console.log", "report") });
  const port = await freePort();
  const server = project.start(...command, "--port", String(port));
  const read = async () => {
    const response = await fetch(`http://localhost:${port}${route}`);
    const text = await response.text();
    return response.ok ? runBundle(text) : text;
  };
  await server.sees({}, read, "keys=id,name;");
  await server.sees(addField, read, "keys=id,added,name;");
  await server.sees(breakBase, read, "Missing");
  await server.sees(renameField, read, "keys=key,name;");
}

function runBundle(text) {
  const printed = [];
  vm.runInNewContext(text, { report: (line) => printed.push(line), console });
  return printed.join();
}

describe("Expo", () => {
  const CONFIG = documented("Expo")["metro.config.js"];
  const createApp = (files) =>
    createSample(
      {
        "package.json": { name: "app", private: true, main: "src/index.ts", dependencies: { expo: "*" } },
        "app.json": { expo: { platforms: ["android"] } },
        ...ENTRY,
        ...files,
      },
      tools,
    );
  const exportApp = (project) => project.run(...bin("expo"), "export", "--no-bytecode", "--max-workers", "2");
  async function exportAndRun(project) {
    expect(await exportApp(project)).not.toContain("record.macro:");
    const folder = "dist/_expo/static/js/android";
    return project.run("node", `${folder}/${fs.readdirSync(project.path(folder))[0]}`);
  }

  test("an export with a warm cache sees an edited base type", async () => {
    const project = createApp({ "metro.config.js": CONFIG });
    expect(await exportAndRun(project)).toBe("keys=id,name;\n");
    project.write(addField);
    expect(await exportAndRun(project)).toBe("keys=id,added,name;\n");
  });

  test("a running server follows an edit, and recovers from a broken type", async () => {
    const project = createApp({ "metro.config.js": CONFIG });
    const route = `/${path.basename(project.folder)}/src/index.bundle?platform=android`;
    await followsEdits(project, [...bin("expo"), "start", "--localhost", "--max-workers", "2"], route);
  });

  test("an export holds the helpers that its modules share", async () => {
    expect(await exportAndRun(createApp({ "metro.config.js": CONFIG, ...MODELS }))).toBe(PRINTED);
  });

  test("an export with no set-up fails, and names the remedy", async () => {
    await expect(exportApp(createApp())).rejects.toThrow(
      /record\.macro is not set up .* withRecords for Metro/,
    );
  });
});

describe("React Native", () => {
  // The install is one folder up, as in a workspace.
  const configWith = (settings = "") =>
    documented("React Native")["metro.config.js"].replace(
      "{}",
      `{ watchFolders: [__dirname + "/.."], maxWorkers: 2, cacheVersion: __dirname, ${settings} }`,
    );
  const createApp = (files) =>
    createSample(
      {
        "babel.config.js": `module.exports = { presets: ["module:@react-native/babel-preset"] };`,
        "metro.config.js": configWith(),
        ...ENTRY,
        ...files,
      },
      tools,
    );
  async function build(project) {
    const flags = ["--out", "out.js", "--platform", "ios", "--dev"];
    expect(await project.run(...bin("metro"), "build", "src/index.ts", ...flags)).not.toContain(
      "record.macro:",
    );
    return project.run("node", "out.js");
  }

  test("the project's transformer is kept, and only modules that read types miss the cache", async () => {
    const project = createApp({
      ...logging("@react-native/metro-babel-transformer"),
      "metro.config.js": configWith(
        `transformer: { babelTransformerPath: __dirname + "/own-transformer.js" }`,
      ),
    });
    expect(await build(project)).toBe("keys=id,name;\n");
    expect(transformedIn(project)).toContain("src/index.ts");
    project.write({ ...addField, ...augment });
    expect(await build(project)).toBe("keys=id,added,name,extra;\n");
    expect(transformedIn(project)).toEqual(["src/user.ts"]);
  });

  test("a running server follows an edit, and recovers from a broken type", async () => {
    await followsEdits(
      createApp(),
      [...bin("metro"), "serve", "--host", "localhost"],
      "/src/index.bundle?platform=ios",
    );
  });

  test("a Babel config that has the plugin can keep it, and gets no warning", async () => {
    const project = createApp({
      "babel.config.js": `module.exports = { presets: ["module:@react-native/babel-preset"], plugins: ["record.macro/plugin"] };`,
    });
    expect(await build(project)).toBe("keys=id,name;\n");
    project.write(addField);
    expect(await build(project)).toBe("keys=id,added,name;\n");
  });

  test("modules share their helpers, unless Metro is told not to see them", async () => {
    const project = createApp(MODELS);
    expect(await build(project)).toBe(PRINTED);
    expect(mostCopiesIn(project.read("out.js"))).toBe(1);

    project.write({ "metro.config.js": configWith(String.raw`resolver: { blockList: /macro.dist\b/ }`) });
    expect(await build(project)).toBe(PRINTED);
    expect(mostCopiesIn(project.read("out.js"))).toBe(2);
  });

  test("cache stores that are set afterwards stop the build", async () => {
    const project = createApp({
      "metro.config.js": `${configWith()}module.exports.cacheStores = getDefaultConfig(__dirname).cacheStores;`,
    });
    await expect(build(project)).rejects.toThrow(
      "record.macro: Metro's `cacheStores` were replaced after `withRecords`, so its cache would keep old types. Apply `withRecords` last.",
    );
  });

  test("a development bundle with no set-up builds, and throws the set-up error", async () => {
    const project = createApp({ "metro.config.js": configWith().replace("= withRecords", "= ") });
    await expect(build(project)).rejects.toThrow(
      /node out\.js failed:[^]*`record` ran without being compiled/,
    );
  });
});
