// Preloaded into the real command. FAULT=<how>:<n> makes its nth change to the disk go wrong, and says so on exit.
const fs = require('node:fs');

const [how, at] = process.env.FAULT.split(':');
const { writeSync, writeFileSync } = fs;
let [count, depth] = [0, 0];

for (const name of ['writeFileSync', 'renameSync', 'rmSync', 'rmdirSync', 'mkdirSync', 'chmodSync', 'linkSync']) {
  const real = fs[name];
  fs[name] = (...args) => {
    const isCounted = depth === 0 && String(args[0]).startsWith(process.cwd());
    if (isCounted) count++;
    // A full disk stays full, though what needs no room still works.
    const isHit = how === 'ENOSPC' ? count >= Number(at) && /^(write|mkdir)/.test(name) : count === Number(at);
    if (isCounted && isHit) {
      writeSync(2, `fault at ${name}\n`);
      if (how === 'interrupt') {
        process.kill(process.pid, 'SIGINT');
        return real(...args);
      }
      if (name === 'writeFileSync') writeFileSync(args[0], args[1].slice(0, args[1].length >> 1));
      if (how === 'kill') process.kill(process.pid, 'SIGKILL');
      throw Object.assign(new Error(how), { code: how });
    }
    depth++;
    try {
      return real(...args);
    } finally {
      depth--;
    }
  };
}
require('node:module').syncBuiltinESMExports();
