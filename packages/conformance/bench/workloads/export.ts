// The records as custom objects, in the text that Export-Clixml writes. PowerShell would take too long.
import { closeSync, openSync, writeSync } from 'node:fs';
import { record } from './records.js';

export const EXPORT_MEGABYTES = Number(process.env.PSDATA_EXPORT_MB ?? 1000);

const TYPES = [
  ['System.Management.Automation.PSCustomObject'],
  ['System.Object[]', 'System.Array'],
  ['System.Collections.Specialized.OrderedDictionary'],
];

/** Only the first object spells its types out. The others refer to those. */
function typeNames(index: number, type: number, indent: string): string {
  if (index > 0) return `<TNRef RefId="${type}" />`;
  const names = [...(TYPES[type] ?? []), 'System.Object'].map((name) => `  <T>${name}</T>`);
  return [`<TN RefId="${type}">`, ...names, '</TN>'].join(`\n${indent}`);
}

function objectText(index: number): string {
  const { Id, Name, Description, Region, Port, Weight, Enabled, Tags, Limits } = record(index);
  return `  <Obj RefId="${index * 3}">
    ${typeNames(index, 0, '    ')}
    <MS>
      <I32 N="Id">${Id}</I32>
      <S N="Name">${Name}</S>
      <S N="Description">${Description}</S>
      <S N="Region">${Region}</S>
      <I32 N="Port">${Port}</I32>
      <Db N="Weight">${Weight}</Db>
      <B N="Enabled">${String(Enabled)}</B>
      <Obj N="Tags" RefId="${index * 3 + 1}">
        ${typeNames(index, 1, '        ')}
        <LST>
          <S>${Tags.join('</S>\n          <S>')}</S>
        </LST>
      </Obj>
      <Obj N="Limits" RefId="${index * 3 + 2}">
        ${typeNames(index, 2, '        ')}
        <DCT>
          <En>
            <S N="Key">Cpu</S>
            <I32 N="Value">${Limits.Cpu}</I32>
          </En>
          <En>
            <S N="Key">Memory</S>
            <I32 N="Value">${Limits.Memory}</I32>
          </En>
        </DCT>
      </Obj>
    </MS>
  </Obj>
`;
}

/** Writes an export of at least this many bytes, and gives the number of its objects. */
export function writeExport(file: string, bytes: number): number {
  const descriptor = openSync(file, 'w');
  const root = '<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">\n';
  let count = 0;
  for (let size = writeSync(descriptor, root); size < bytes;) {
    const objects = Array.from({ length: 1000 }, () => objectText(count++));
    size += writeSync(descriptor, objects.join(''));
  }
  writeSync(descriptor, '</Objs>');
  closeSync(descriptor);
  return count;
}
