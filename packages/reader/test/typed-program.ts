// A user's program, which types.test.ts compiles. Nothing runs it.
import * as v from 'valibot';
import { z } from 'zod';
import { parse, parseVariables, PSDataError, type PlainValue } from '../src/index.js';
import { readDataFile } from '../src/node.js';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** `is(value)<Type>(true)` compiles only if the value has exactly that type. */
declare function is<Actual>(value: Actual): <Wanted>(same: Same<Actual, Wanted>) => void;

interface Settings {
  Port: number;
  At: Date;
}

is(parse(''))<PlainValue>(true);
is(readDataFile('a.psd1', { version: '5.1' }))<PlainValue>(true);
is([''].map((text) => parse(text)))<PlainValue[]>(true);
is(parseVariables(''))<Record<string, PlainValue>>(true);
is(parseVariables('', { mapAs: 'map' }))<Map<string, PlainValue>>(true);
export const returns: Same<ReturnType<typeof parse | typeof readDataFile>, PlainValue> = true;
// @ts-expect-error Without a type, the value need not be a map.
is(readDataFile('a.psd1').Port);

is(readDataFile<Settings>('a.psd1').Port)<number>(true);
is(parse<Settings>('', { version: '7' }))<Settings>(true);
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- it has to compile
is(parse('') as Settings)<Settings>(true);
is(parseVariables<Settings>(''))<Settings>(true);
export const load = <T>(path: string): T => readDataFile<T>(path);

const zod = z.object({ Port: z.string().transform(Number), At: z.date() });
const valibot = v.object({ Port: v.pipe(v.string(), v.transform(Number)), At: v.date() });
is(parse('', { schema: zod }))<z.output<typeof zod>>(true);
is(readDataFile('a.psd1', { schema: zod, version: '7' }).Port)<number>(true);
is(readDataFile('a.psd1', { schema: valibot }))<v.InferOutput<typeof valibot>>(true);
is(parseVariables('', { schema: valibot }).Port)<number>(true);
is(parse<Settings>('', { schema: zod }))<Settings>(true);
const options = { schema: zod };
is(parse('', options).At)<Date>(true);
// @ts-expect-error The schema gives another type.
parse<string>('', { schema: zod });
// @ts-expect-error The schema gives another type.
export const text: string = parse('', { schema: zod });
// @ts-expect-error This is no schema.
parse('', { schema: { type: 'object' } });

is(new PSDataError('SCHEMA_MISMATCH', '').issues?.[0]?.line)<number | undefined>(true);
