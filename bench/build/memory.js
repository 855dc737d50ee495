const fs = require("node:fs");

const read = (file) => fs.readFileSync(file, "utf8");

/** The peak resident bytes of this process, and of its live children. Only Linux tells the second. */
function peakMemory() {
  const own = process.resourceUsage().maxRSS * 1024;
  if (process.platform !== "linux") return { own };
  let children = 0;
  for (const pid of fs.readdirSync("/proc").filter((name) => /^\d+$/.test(name))) {
    try {
      const status = read(`/proc/${pid}/status`);
      if (status.includes(`\nPPid:\t${process.pid}\n`)) children += /VmHWM:\s*(\d+)/.exec(status)[1] * 1024;
    } catch {
      // The process ended after it was listed.
    }
  }
  return { own, children };
}

module.exports = { peakMemory };
