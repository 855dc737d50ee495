// Prints how many round trips to the checker the type argument of each module takes. The first is a warm-up.
// Usage: node round-trips.js FOLDER WANT TEXT...
const path = require("node:path");
const { SyncRpcChannel } = require("../../dist/checker/typescript/dist/api/syncChannel.js");
const { Session } = require("../../dist/checker/programs/session");

let count = 0;
for (const name of ["requestSync", "requestBinarySync"]) {
  const request = SyncRpcChannel.prototype[name];
  SyncRpcChannel.prototype[name] = function (...args) {
    count++;
    return request.apply(this, args);
  };
}

const [folder, want, ...texts] = process.argv.slice(2);
// The project is opened whole, so that only the reading of types is counted.
const session = new Session(Infinity);
const counts = texts.map((text) => {
  count = 0;
  const queries = [{ start: text.indexOf("<") + 1, end: text.lastIndexOf(">"), want }];
  session.read({ filename: path.join(folder, "main.ts"), text, jsx: false, queries });
  return count;
});
session.checker.api.close();
console.log(JSON.stringify(counts.slice(1)));
