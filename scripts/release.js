// Makes and checks the tarball of the commit at hand. It publishes nothing.
const { execSync } = require("node:child_process");
const path = require("node:path");
const { name, version } = require("../package.json");

const cwd = path.join(__dirname, "..");
const tarball = `${name}-${version}.tgz`;
const outputOf = (command) => execSync(command, { cwd, encoding: "utf8" }).trim();

function stop(reason) {
  console.error(`No release: ${reason}`);
  process.exit(1);
}

if (outputOf("git status --porcelain"))
  stop("the checkout has changes. Commit them, so that the tarball is that of a commit.");
if (outputOf(`git tag --list v${version} --no-contains HEAD`))
  stop(`v${version} is the tag of an earlier commit. Run \`npm version patch\`, \`minor\` or \`major\`.`);

for (const command of [
  "npm test",
  "npm run lint",
  "npm pack --silent",
  `npx publint --strict ${tarball}`,
  `npx attw ${tarball}`,
]) {
  try {
    execSync(command, { cwd, stdio: "inherit" });
  } catch {
    stop(`\`${command}\` failed.`);
  }
}
console.log(
  `\n${tarball} is ready. To publish it, run:\n\n  npm publish ${tarball}\n  git push --follow-tags`,
);
