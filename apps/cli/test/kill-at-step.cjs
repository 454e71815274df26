// Preloaded into the command. It kills the process before its KILL_AT-th change to the disk, and in
// the middle of a write that is longer than a page, as the system may.
const fs = process.getBuiltinModule('node:fs');

const CHANGES = 'mkdir chmod writeFile write ftruncate link rename rm rmdir'.split(' ');
let left = Number(process.env.KILL_AT);

for (const name of CHANGES) {
  const change = fs[`${name}Sync`];
  fs[`${name}Sync`] = (...args) => {
    if (--left !== 0) return change(...args);
    if (name === 'write' && args[1].length > 4096) change(args[0], args[1], 0, 4096, 0);
    return process.kill(process.pid, 'SIGKILL');
  };
}
