// From what PowerShell's serializer made of a live value to data that can be written.
import { detailsOf, parseNodes } from '@psdata/clixml';
import { cast, isKnownType, toNode, type PSList, type PSMap, type PSNode } from '@psdata/model';
import { PSDataError } from '@psdata/text';
import type { Warn } from '../terminal/reporter.js';
import type { Request } from './request.js';
import { CUSTOM_OBJECT, ownTypeNames, SCRIPT_BLOCK } from './type-names.js';

/** Past this, the serializer silently puts a message in the place of the value. */
const MAX_NESTING = 47;

/**
 * The document holds a table of `NoOutput` and `Value`. What a command without output leaves in a
 * table acts as `$null`, but is serialized like an empty object. There is only one such object, so
 * after `NoOutput` every use is a reference to it.
 */
function parseValue(document: string): PSNode {
  try {
    const [table] = parseNodes(document.replace(/<Ref( N="[^"]*")? RefId="1" \/>/g, '<Nil$1 />'));
    return (table as PSMap).get('Value') as PSNode;
  } catch (error) {
    // A line and a column would point into a text that the user never sees.
    throw error instanceof PSDataError ? new PSDataError(error.code, error) : error;
  }
}

function pathOf(node: PSNode): string {
  return node.path.replace(/^Value\.?/, '');
}

/** An instance of a class, whose properties may lead on without end. All else is plain data. */
function isLive(node: PSNode): boolean {
  const { typeNames } = detailsOf(node);
  return node.type === CUSTOM_OBJECT && typeNames.length > 0 && !typeNames.includes(CUSTOM_OBJECT);
}

function textOf(node: PSNode): PSNode {
  const { text, typeNames } = detailsOf(node);
  return toNode(text ?? typeNames[0] ?? node.type);
}

function withChildren(node: PSList | PSMap, children: readonly PSNode[]): PSNode {
  if (node.kind === 'list')
    return isKnownType(node.type) ? cast(node.type, children) : toNode(children);
  const entries = node.children.map(({ key }, index): [unknown, unknown] => [key, children[index]]);
  const [name] = node.type === CUSTOM_OBJECT ? ownTypeNames(node) : [];
  // The prefix is the writer's too: under its bare name, a copy would get the members of the class.
  if (name) entries.unshift(['PSTypeName', isLive(node) ? `Deserialized.${name}` : name]);
  return cast(node.type === CUSTOM_OBJECT ? 'pscustomobject' : node.type, new Map(entries));
}

/** Whether the way from a reference back to its ancestor passes a live object. */
function isLiveCycle(reference: PSNode, ancestor: PSNode): boolean {
  for (let node = reference.parent; node && node.depth >= ancestor.depth; node = node.parent)
    if (isLive(node)) return true;
  return false;
}

/** The request's value, with each live object that is too deep or inside itself as its text. */
export function readLiveValue(request: Request, warn: Warn): PSNode {
  const { value, depth } = request;
  const internalEnums = request.internalEnums.split(' ');
  let isWarned = request.isDepthGiven;

  function visit(node: PSNode, levelsLeft: number): PSNode {
    if (node.depth - 1 > MAX_NESTING) {
      const reason = `PowerShell hands over no value that is inside more than ${MAX_NESTING} lists and tables. Flatten the data.`;
      throw new PSDataError('MAX_DEPTH', reason, { path: pathOf(node) });
    }
    if (node.kind === 'leaf') {
      if (internalEnums.includes(node.type)) return toNode(node.value);
      // The CLIXML reader gives a script block as a string, since it trusts no file.
      const isCode = detailsOf(node).typeNames[0] === SCRIPT_BLOCK;
      return isCode ? cast(SCRIPT_BLOCK, node.value) : node;
    }
    if (node.cycle) {
      if (isLiveCycle(node, node.cycle)) return textOf(node.cycle);
      throw new PSDataError('CYCLE', 'This value contains itself.', { path: pathOf(node) });
    }
    if (detailsOf(node).typeNames[0]?.endsWith(',]') && levelsLeft === depth) {
      const reason =
        'PowerShell hands over an array of several dimensions without its shape. Make it a list of lists.';
      throw new PSDataError('UNSUPPORTED_VALUE', reason, { path: pathOf(node) });
    }
    const left = isLive(node) ? levelsLeft - 1 : levelsLeft;
    // The serializer does not count added properties, or references to what it has written.
    if (left < 0) return textOf(node);
    if (left === 0 && !isWarned) {
      isWarned = true;
      warn({
        message: `The .NET object at ${pathOf(node)} is ${depth} deep, so any object inside it is written as its text. Choose the depth with -Depth.`,
      });
    }
    const { children } = node;
    const visited = children.map((child) => visit(child, left));
    const isSame = visited.every((child, index) => child === children[index]);
    return isSame ? node : withChildren(node, visited);
  }

  return visit(parseValue(value), depth);
}
