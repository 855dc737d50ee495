// Throwaway projects outside the checkout.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const ROOT = path.join(__dirname, "../..");
const made = [];

class Link {
  constructor(target) {
    this.target = target;
  }
}

/** A symbolic link, among a project's files. The target is relative to it. */
const linkTo = (target) => new Link(target);

function writeFile(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  if (content instanceof Link) {
    fs.rmSync(file, { force: true });
    fs.symlinkSync(content.target, file);
  } else if (typeof content === "string" || Buffer.isBuffer(content)) fs.writeFileSync(file, content);
  else fs.writeFileSync(file, JSON.stringify(content));
}

/** A new folder that holds `files`. A value that is not a string, a Buffer or a link is written as JSON. */
function createProject(files = {}, parent = os.tmpdir()) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(parent, "record macro ")));
  made.push(folder);
  const project = {
    folder,
    path: (name) => path.join(folder, name),
    read: (name) => fs.readFileSync(project.path(name), "utf8"),
    remove: (name) => fs.rmSync(project.path(name), { recursive: true }),
    write(more) {
      for (const [name, content] of Object.entries(more)) writeFile(project.path(name), content);
    },
    /** Runs a command in the project, and gives what it printed. */
    run: (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: "utf8", stdio: "pipe" }),
    install: (...packages) =>
      project.run("npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages),
  };
  project.write(files);
  return project;
}

function removeProjects() {
  for (const folder of made.splice(0)) fs.rmSync(folder, { recursive: true, force: true });
}

/** The path of a fresh `npm pack` tarball of the current build. */
function packTarball() {
  // Packing a copy without scripts keeps `prepare` from rebuilding dist/ under tests that are running.
  const { scripts: _scripts, ...manifest } = require("../../package.json");
  const copy = createProject({ "package.json": manifest });
  for (const name of ["dist", "README.md", "LICENSE"])
    fs.cpSync(path.join(ROOT, name), copy.path(name), { recursive: true });
  return copy.path(copy.run("npm", "pack", "--silent").trim());
}

module.exports = { createProject, linkTo, removeProjects, packTarball };
