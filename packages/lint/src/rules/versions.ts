// Text that PowerShell 7 reads one way, and Windows PowerShell 5.1 another way or not at all.
import { resolveType, shortTypeName, TYPE_INFOS } from '@psdata/model/internal';
import { classifyKey, isBareKey } from '@psdata/rules';
import { isNumericType, isSingleQuote, leafText, scanNumber, STRING } from '@psdata/rules/internal';
import {
  visit,
  type Command,
  type Expandable,
  type Literal,
  type SyntaxTree,
  type Table,
  type TypeLiteral,
} from '@psdata/syntax';
import { excerpt } from '@psdata/text/internal';
import type { Report } from '../codes.js';

type Differ = (offset: number, message: string) => void;

const OLD = 'Windows PowerShell 5.1';

function checkNumber(text: string, number: Literal, differ: Differ): void {
  const written = text.slice(number.start, number.end);
  if (!/[a-z]/i.test(written) || Number.isNaN(number.value)) return;
  const show = (value: Pick<Literal, 'type' | 'value'>): string =>
    `[${shortTypeName(value.type)}]${excerpt(leafText(value))}`;
  const old = scanNumber(written, 0, '5.1')?.number;
  if (old?.type === number.type && Object.is(old.value, number.value)) return;
  const inOld = old ? show(old) : 'an error';
  differ(
    number.start,
    `${excerpt(written)} is ${show(number)} in PowerShell 7 but ${inOld} in ${OLD}. Write it in plain digits, or quote it if it is text.`,
  );
}

function checkEscapes(text: string, string: Literal | Expandable, differ: Differ): void {
  const { start, end } = string;
  if (isSingleQuote(text.charCodeAt(text[start] === '@' ? start + 1 : start))) return;
  const expansions =
    string.kind === 'literal' ? [] : string.parts.filter((part) => typeof part !== 'string');
  let from = start;
  for (const next of [...expansions, { start: end, end }]) {
    for (const { 0: escape, index } of text.slice(from, next.start).matchAll(/`[^]/g)) {
      if (escape !== '`e' && escape !== '`u') continue;
      const fix = escape === '`e' ? '$([char]27)' : 'the character itself';
      differ(
        from + index,
        `${OLD} reads the escape ${escape} as the letter ${escape.charAt(1)}. Write ${fix} instead.`,
      );
    }
    from = next.end;
  }
}

function checkKeys(text: string, { entries }: Table, differ: Differ): void {
  for (const { key } of entries) {
    if (key.kind !== 'literal' || key.type !== STRING || isBareKey(key.value as string)) continue;
    const written = text.slice(key.start, key.end);
    if (classifyKey(written).kind !== 'string') continue;
    differ(
      key.start,
      `The key ${excerpt(written)} has a letter that ${OLD} may not know. Quote it.`,
    );
  }
}

function checkType({ name, start }: TypeLiteral, differ: Differ): void {
  const type = resolveType(name) ?? '';
  if (TYPE_INFOS.get(type.replace(/\[.*/, ''))?.since) {
    differ(start, `${OLD} has no type [${excerpt(name)}]. Write the value as a string.`);
  } else if (/^\s*(short|ushort|uint|ulong)\b/i.test(name)) {
    differ(
      start,
      `${OLD} does not know the name [${excerpt(name)}]. Write [${shortTypeName(type)}].`,
    );
  }
}

function checkCommand({ name, elements, start }: Command, differ: Differ): void {
  const parameters = elements.filter((element) => element.kind === 'parameter');
  const values = elements.length - parameters.filter(({ argument }) => !argument).length;
  if (/^Join-Path$/i.test(name) && values > 2) {
    differ(start, `In ${OLD}, Join-Path takes only one child path. Join the parts in one string.`);
  }
  const hasDelimiter = values > 1 || parameters.some((parameter) => /^d/i.test(parameter.name));
  if (/^ConvertFrom-StringData$/i.test(name) && hasDelimiter) {
    differ(start, `In ${OLD}, ConvertFrom-StringData has no -Delimiter. Use = in the lines.`);
  }
}

export function checkVersions({ text, root }: SyntaxTree, report: Report): void {
  const differ: Differ = (offset, message) => report('VERSION_DIFFERENCE', offset, message);
  visit(root, (node) => {
    switch (node.kind) {
      case 'literal':
        if (isNumericType(node.type)) checkNumber(text, node, differ);
        else checkEscapes(text, node, differ);
        break;
      case 'expandable':
        checkEscapes(text, node, differ);
        break;
      case 'table':
        checkKeys(text, node, differ);
        break;
      case 'type':
        checkType(node, differ);
        break;
      case 'command':
        checkCommand(node, differ);
        break;
      case 'ternary':
        differ(node.start, `${OLD} has no ? : operator. Use if and else.`);
        break;
      case 'binary':
        for (const { name, start } of node.operators) {
          if (name === '??') differ(start, `${OLD} has no ?? operator. Use if and else.`);
        }
        break;
      case 'variable':
        if (!/^EnabledExperimentalFeatures$/i.test(node.name)) return;
        differ(
          node.start,
          `${OLD} does not allow $${node.name}. Remove it if the file must load there.`,
        );
        break;
    }
  });
}
