import type { Context } from '../commands/context.js';
import type { Flags } from './flags.js';

/**
 * On Windows, npm installs the command as a PowerShell script too. To that script a bare `A,B` is an
 * array, which it passes on as `A B`. A name may have a space in it, so this is only a warning.
 */
export function warnOfLostCommas(flags: Flags, { io, reporter }: Context): void {
  if (!io.isWindows) return;
  for (const flag of ['select', 'header'] as const) {
    const [name = '', ...others] = [flags[flag] ?? []].flat();
    if (others.length > 0 || !/^[^'"]+ /.test(name)) continue;
    reporter.warn(
      `--${flag} has one name, with a space in it. If you meant several, put the list in quotes, as in "A,B". PowerShell turns bare commas into spaces.`,
    );
  }
}
