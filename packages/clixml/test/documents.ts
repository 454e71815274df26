// Small builders of CLIXML for the tests.
import { expect } from 'vitest';
import { PSDataError } from '../src/index.js';

export const OPEN =
  '<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">';

export const document = (content) => `${OPEN}${content}</Objs>`;

export const typeNames = (...names) => `<TN>${names.map((name) => `<T>${name}</T>`).join('')}</TN>`;

export const PROGRESS =
  '<Obj S="progress" RefId="0"><TN RefId="0"><T>System.Management.Automation.PSCustomObject</T><T>System.Object</T></TN>' +
  '<MS><I64 N="SourceId">1</I64><PR N="Record"><AV>Firing</AV><AI>0</AI><Nil /><PI>-1</PI><PC>40</PC>' +
  '<T>Processing</T><SR>-1</SR><SD>Cone 6</SD></PR></MS></Obj>';

/** 'hunter2' as PowerShell exports it off Windows. */
export const SECRET = '680075006e007400650072003200';

export function failureOf(work): PSDataError {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(PSDataError);
    return error as PSDataError;
  }
  throw new Error('Nothing was thrown.');
}

export function inPieces(input, size) {
  const length = Math.ceil(input.length / size);
  return Array.from({ length }, (_, index) => input.slice(index * size, (index + 1) * size));
}

/** What an iterator gives, and what it then throws. */
export async function outcomeOf(iterator) {
  const objects = [];
  try {
    for await (const object of iterator) objects.push(object);
    return { objects };
  } catch (error) {
    return { objects, error };
  }
}
