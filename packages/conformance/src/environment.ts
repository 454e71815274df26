import { findPowerShell, pinnedVersion } from './powershell.js';

interface TestEnvironment {
  readonly env: Record<string, string>;
  /** Test files that cannot run on this machine. */
  readonly exclude: string[];
}

/** The config is loaded once for each project, and should speak only once. */
function noticeOnce(name: string, message: string): void {
  if (process.env[name]) return;
  process.env[name] = '1';
  console.log(message);
}

/** Decides, once for a test run, whether the live suite and the corpus tests take part. */
export function testEnvironment({ record }: { record: boolean }): TestEnvironment {
  const powerShell = process.env.PSDATA_LIVE_SKIPPED ? undefined : findPowerShell();
  if (!powerShell && process.env.PSDATA_JUDGE) {
    throw new Error(`PSDATA_JUDGE names ${process.env.PSDATA_JUDGE}, which does not start.`);
  }
  const pinned = powerShell?.version === pinnedVersion();
  if (!pinned && (record || process.env.PSDATA_REQUIRE_LIVE)) {
    throw new Error(`PowerShell ${pinnedVersion()} is required. Run \`dotnet tool restore\`.`);
  }

  // Recorded dates only mean something in the zone that they were recorded in.
  const env: Record<string, string> = { TZ: 'UTC' };
  const exclude: string[] = [];
  if (powerShell) process.env.PSDATA_POWERSHELL = JSON.stringify(powerShell);
  else
    noticeOnce(
      'PSDATA_LIVE_SKIPPED',
      'Live suite skipped: no PowerShell, using its recorded answers.',
    );
  if (!powerShell || record) exclude.push('**/*.live.test.ts');
  if (!process.env.PSDATA_CORPUS) exclude.push('**/*.corpus.*');
  if (record) env.PSDATA_RECORDINGS = 'write';
  else if (pinned) env.PSDATA_RECORDINGS = 'verify';
  return { env, exclude };
}
