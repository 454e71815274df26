import { resolveType, shortTypeName, TYPE_INFOS } from '@psdata/model/internal';
import { classifyKey, isBareKey } from '@psdata/rules';
import { isNumericType, isSingleQuote, leafText, scanNumber, STRING } from '@psdata/rules/internal';
import type { Command, Entry, Expandable, Literal, TypeLiteral } from '@psdata/syntax';
import { dataCommandOf, metadataCommandOf } from '@psdata/syntax/internal';
import { excerpt } from '@psdata/text/internal';
import { quote } from '../fixes.js';
import { defineRule, type ReportFinding } from '../rule.js';

const OLD = 'Windows PowerShell 5.1';

function checkNumber(text: string, number: Literal, report: ReportFinding): void {
  const written = text.slice(number.start, number.end);
  if (!/[a-z]/i.test(written) || Number.isNaN(number.value)) return;
  const show = (value: Pick<Literal, 'type' | 'value'>): string =>
    `[${shortTypeName(value.type)}]${excerpt(leafText(value))}`;
  const old = scanNumber(written, 0, '5.1')?.number;
  if (old?.type === number.type && Object.is(old.value, number.value)) return;
  const reason = `${excerpt(written)} is ${show(number)} in PowerShell 7 but ${old ? show(old) : 'an error'} in ${OLD}. Write it in plain digits, or quote it if it is text.`;
  report(number, reason);
}

function checkEscapes(text: string, string: Literal | Expandable, report: ReportFinding): void {
  const { start, end } = string;
  if (isSingleQuote(text.charCodeAt(text[start] === '@' ? start + 1 : start))) return;
  if (!text.slice(start, end).includes('`')) return;
  const expansions =
    string.kind === 'literal' ? [] : string.parts.filter((part) => typeof part !== 'string');
  let from = start;
  for (const next of [...expansions, { start: end, end }]) {
    for (const { 0: escape, index } of text.slice(from, next.start).matchAll(/`[^]/g)) {
      if (escape !== '`e' && escape !== '`u') continue;
      const fix = escape === '`e' ? '$([char]27)' : 'the character itself';
      const reason = `${OLD} reads the escape ${escape} as the letter ${escape.charAt(1)}. Write ${fix} instead.`;
      report({ start: from + index, end: from + index + 2 }, reason);
    }
    from = next.end;
  }
}

function checkKey(text: string, { key }: Entry, report: ReportFinding): void {
  if (key.kind !== 'literal' || typeof key.value !== 'string' || isBareKey(key.value)) return;
  const written = text.slice(key.start, key.end);
  if (classifyKey(written).kind !== 'string') return;
  const reason = `The key ${excerpt(written)} has a letter that ${OLD} may not know. Quote it.`;
  report(key, reason, { fix: quote(text, key) });
}

function checkType(node: TypeLiteral, report: ReportFinding): void {
  const [type, shown] = [resolveType(node.name) ?? '', `[${excerpt(node.name)}]`];
  if (TYPE_INFOS.get(type.replace(/\[.*/, ''))?.since)
    report(node, `${OLD} has no type ${shown}. Write the value as a string.`);
  else if (/^\s*(short|ushort|uint|ulong)\b/i.test(node.name))
    report(node, `${OLD} does not know the name ${shown}. Write [${shortTypeName(type)}].`);
}

function checkCommand(node: Command, report: ReportFinding): void {
  const parameters = node.elements.filter((element) => element.kind === 'parameter');
  const values = node.elements.length - parameters.filter(({ argument }) => !argument).length;
  if (dataCommandOf(node) === 'Join-Path' && values > 2)
    report(node, `In ${OLD}, Join-Path takes only one child path. Join the parts in one string.`);
  const hasDelimiter = values > 1 || parameters.some(({ name }) => /^d/i.test(name));
  if (dataCommandOf(node) === 'ConvertFrom-StringData' && hasDelimiter)
    report(node, `In ${OLD}, ConvertFrom-StringData has no -Delimiter. Use = in the lines.`);
  const part = parameters.find(({ name }) => /^(leafb|ex)/i.test(name));
  if (metadataCommandOf(node) === 'Split-Path' && part)
    report(part, `In ${OLD}, Split-Path has no -LeafBase and no -Extension. Write the name out.`);
}

export const versionDifference = defineRule({
  code: 'VERSION_DIFFERENCE',
  severity: 'warning',
  description: 'What Windows PowerShell 5.1 misreads or refuses',
  check({ text, nodesOf, targetsWindowsPowerShell }, report) {
    if (!targetsWindowsPowerShell) return;
    const hasEscapes = text.includes('`');
    for (const node of nodesOf('literal')) {
      if (node.type !== STRING && isNumericType(node.type)) checkNumber(text, node, report);
      else if (hasEscapes) checkEscapes(text, node, report);
    }
    for (const node of nodesOf('expandable')) checkEscapes(text, node, report);
    for (const node of nodesOf('entry')) checkKey(text, node, report);
    for (const node of nodesOf('type')) checkType(node, report);
    for (const node of nodesOf('command')) checkCommand(node, report);
    for (const node of nodesOf('ternary'))
      report(node, `${OLD} has no ? : operator. Use if and else.`);
    for (const node of nodesOf('operator'))
      if (node.name === '??') report(node, `${OLD} has no ?? operator. Use if and else.`);
    for (const node of nodesOf('variable')) {
      if (/^EnabledExperimentalFeatures$/i.test(node.name))
        report(node, `${OLD} does not allow $${node.name}. Remove it if the file must load there.`);
    }
  },
});
