// The commands of the data language and of the Metadata module. They are computed here, never run.
import { convert, toText, type Value } from '@psdata/model/internal';
import type { Command } from '@psdata/syntax';
import { dataCommandOf, metadataCommandOf, refusalOf } from '@psdata/syntax/internal';
import type { Scope } from '../scope.js';
import { STRING_DATA_PARAMETERS } from './bind.js';
import { bind, itemsOf, misused, textOf, type Call } from './call.js';
import { toObject, toTypedLeaf } from './converters.js';
import { joinPath } from './join-path.js';
import { toCredential, toSecureStrings } from './secrets.js';
import { splitPaths } from './split-path.js';
import { convertFromStringData } from './string-data.js';

function readStringData(call: Call): Value[] {
  const { scope, input } = call;
  const names = STRING_DATA_PARAMETERS.slice(0, scope.version === '7' ? 2 : 1);
  const [data, delimiter, ...extra] = bind(call, names);
  const texts = data ? [data] : input;
  if (!texts || (data && input) || extra.length || (delimiter && scope.version !== '7'))
    throw misused(call, 'one string, as an argument or from the pipeline');
  const separator = delimiter ? toText(convert(delimiter, 'System.Char', scope)) : '=';
  return texts.map((text) => convertFromStringData(scope, textOf(call, text), text, separator));
}

function joinPaths(call: Call): Value[] {
  const { scope, command, input } = call;
  const [path, child, ...more] = bind(call, ['path', 'childpath', 'additionalchildpath']);
  const parents = (path ? itemsOf(path) : input)?.map((value) => textOf(call, value));
  const children = [child, ...more]
    .flatMap((value) => (value ? itemsOf(value) : []))
    .map((value) => textOf(call, value));
  if (!parents?.length || parents.includes('') || (path && input) || !child || !children.length)
    throw misused(call, 'a path and a child path');
  scope.at = command.start;
  return parents.map((parent) => joinPath(scope, parent, children));
}

export function runCommand(
  scope: Scope,
  command: Command,
  input: Call['input'],
  keep: boolean,
): Value[] {
  const call = { scope, command, input, keep };
  const name = dataCommandOf(command) ?? metadataCommandOf(command);
  switch (name) {
    case undefined:
      throw scope.fault(command, ...refusalOf(command));
    case 'ConvertFrom-StringData':
      return readStringData(call);
    case 'Join-Path':
      return joinPaths(call);
    case 'Split-Path':
      return splitPaths(call);
    case 'ConvertTo-SecureString':
      return toSecureStrings(call);
    case 'PSCredential':
      return [toCredential(call)];
    case 'PSObject':
      return [toObject(call)];
    default:
      return [toTypedLeaf(call, name)];
  }
}
