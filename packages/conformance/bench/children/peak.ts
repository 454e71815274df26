// Loaded before a program. At its exit, writes the peak resident megabytes to file descriptor 3.
import { existsSync, readFileSync, writeSync } from 'node:fs';

/** On Linux, maxRSS starts from the size of the parent process, and VmHWM does not. */
function peakKibibytes(): number {
  if (!existsSync('/proc/self/status')) return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}

process.on('exit', () => writeSync(3, String((peakKibibytes() * 1024) / 1e6)));
