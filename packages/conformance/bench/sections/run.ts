import type { Memory, Times } from '../children/run.js';
import { inChild } from '../harness/children.js';
import { atLeast, atMost, ratio, type Figure } from '../harness/figures.js';
import { powerShellFor, usedPowerShell } from '../harness/powershell.js';

export function* calls(): Iterable<Figure> {
  const command = powerShellFor('the calls of run') && usedPowerShell()?.command;
  if (!command) return;
  const { bare, cold, warm } = inChild('run', 'times', ...command) as Times;
  yield ratio('A cold `run` / `pwsh -NoProfile -Command 1`', [cold, bare], atMost(1.3));
  yield ratio('`pwsh -NoProfile -Command 1` / a call in a session', [bare, warm], atLeast(100));

  const { node, powerShell } = inChild('run', 'memory', ...command) as Memory;
  for (const [name, [before, after]] of Object.entries({ Node: node, PowerShell: powerShell })) {
    yield ratio(`${name}'s heap, after / before 10,000 calls`, [after, before], atMost(1.1), 'MB');
  }
}
