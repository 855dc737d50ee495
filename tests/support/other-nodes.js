// Other versions of Node.js, for the tools and tests that need them. They are conda-forge's builds.
const { fromCondaForge } = require("./conda-forge");

const VERSIONS = {
  /** It has both kinds of module hook, and cannot mix them. */
  early22: "22.19.0",
  22: "22.22.3",
  24: "24.16.0",
};

const otherNode = (name) => fromCondaForge("nodejs", VERSIONS[name], "node");

const installOtherNodes = () => Object.keys(VERSIONS).forEach((name) => otherNode(name));

module.exports = { installOtherNodes, otherNode };
