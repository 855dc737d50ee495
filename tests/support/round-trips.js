// Prints how many round trips to the checker the type argument of each module takes. The first is a warm-up.
// Usage: node round-trips.js FOLDER WANT TEXT...
const path = require("node:path");
const { SyncRpcChannel } = require("../../dist/checker/typescript/dist/api/syncChannel.js");
const { readTypes } = require("../../dist/checker/programs/session");

let count = 0;
for (const name of ["requestSync", "requestBinarySync"]) {
  const request = SyncRpcChannel.prototype[name];
  SyncRpcChannel.prototype[name] = function (...args) {
    count++;
    return request.apply(this, args);
  };
}

const [folder, want, ...texts] = process.argv.slice(2);
const counts = texts.map((text) => {
  count = 0;
  const queries = [{ start: text.indexOf("<") + 1, end: text.lastIndexOf(">"), want }];
  readTypes({ filename: path.join(folder, "main.ts"), text, jsx: false, queries });
  return count;
});
console.log(JSON.stringify(counts.slice(1)));
