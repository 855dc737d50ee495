const { gzipSync } = require("node:zlib");

const bytes = (count) => `${count.toLocaleString("en-US")} B`;

function minified(file) {
  const options = { entryPoints: [file], bundle: true, minify: true, format: "esm", write: false };
  return Buffer.from(require("esbuild").buildSync(options).outputFiles[0].contents);
}

const gzipped = (file) => gzipSync(minified(file), { level: 9 }).length;

module.exports = { bytes, gzipped, minified };
