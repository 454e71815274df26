export const RECORDS = 20_000;
/** A whole command gets more, so that the start of Node is a small part of its time. */
export const COMMAND_RECORDS = 100_000;

const REGIONS = ['north-europe', 'west-us', 'south-india', 'east-australia', 'brazil'];
const ROLES = ['web', 'cache', 'database', 'queue', 'search', 'batch', 'gateway'];

const pick = (choices: readonly string[], index: number): string =>
  choices[index % choices.length] ?? '';

interface Service {
  Id: number;
  Name: string;
  Description: string;
  Region: string;
  Port: number;
  Weight: number;
  Enabled: boolean;
  Tags: string[];
  Limits: { Cpu: number; Memory: number };
}

export function record(index: number): Service {
  const role = pick(ROLES, index);
  const team = index % 10 === 0 ? "O'Neil's team" : `team ${index % 97}`;
  return {
    Id: index,
    Name: `${role}-${String(index).padStart(6, '0')}`,
    Description: `Runs ${role} for ${team}`,
    Region: pick(REGIONS, index),
    Port: 1024 + ((index * 7) % 60_000),
    Weight: ((index * 37) % 1000) / 100,
    Enabled: index % 3 !== 0,
    Tags: [role, `rack${index % 40}`],
    Limits: { Cpu: 1 + (index % 16), Memory: 512 * (1 + (index % 8)) },
  };
}

/** Configuration records of nine keys, in a table because a data file has to be one. */
export function configuration(count: number): { Records: Service[] } {
  return { Records: Array.from({ length: count }, (_, index) => record(index)) };
}

/** JSON with the indentation that `stringify` uses. */
export const indentedJson = (value: unknown): string => JSON.stringify(value, undefined, 4);
