// The spacing inside each kind of statement and expression.
import type {
  Binary,
  Block,
  Command,
  CommaList,
  DataSection,
  If,
  Index,
  MemberAccess,
  Prefixed,
  Statement,
} from '@psdata/syntax';
import { isDash } from '@psdata/rules/internal';
import { writeAssigned, writeStatements, writeTable } from './brackets.js';
import type { Printer, Spacing } from './printer.js';

/** Writes an operator or a comma, and the operand after it. */
function writeInfix(
  printer: Printer,
  operand: Statement,
  level: number,
  before: Spacing = ' ',
  after = before,
): void {
  printer.gap(before, level);
  printer.copyToken();
  printer.gap(after, level);
  writeNode(printer, operand);
}

function writeCommaList(printer: Printer, { items }: Pick<CommaList, 'items'>): void {
  // A list that starts its line is a column. Any other hangs under the start of its line.
  const level = printer.atLineStart ? printer.level : printer.level + 1;
  items.forEach((item, index) => {
    if (index) writeInfix(printer, item, level, '', ' ');
    else writeNode(printer, item);
  });
}

function writeBinary(printer: Printer, { operands, operators }: Binary): void {
  const level = printer.level + 1;
  operands.forEach((operand, index) => {
    const operator = operators[index - 1];
    if (!operator) {
      writeNode(printer, operand);
      return;
    }
    const spacing = operator.name === '..' ? 'kept' : ' ';
    writeInfix(printer, operand, level, spacing);
  });
}

/** Closing up a space could make another token: `- 1` and `-1` differ, as do `[int] .5` and `[int].5`. */
function spacingAfter(prefix: Prefixed['prefixes'][number], next: string): Spacing {
  if (prefix.kind === 'type') return next === '.' || isDash(next.charCodeAt(0)) ? 'kept' : '';
  if (prefix.name === ',') return '';
  return prefix.name.length > 1 ? ' ' : 'kept';
}

function writePrefixed(printer: Printer, { prefixes, operand }: Prefixed): void {
  prefixes.forEach((prefix, index) => {
    printer.copyTo(prefix.end);
    printer.gap(spacingAfter(prefix, printer.text.charAt((prefixes[index + 1] ?? operand).start)));
  });
  writeNode(printer, operand);
}

function writeStep(printer: Printer, step: Index | MemberAccess): void {
  const items = step.kind === 'index' ? [step.index] : step.arguments;
  if (!items) {
    printer.copyTo(step.end);
    return;
  }
  const { level } = printer;
  while (printer.copyToken() !== 'open');
  if (items.length) printer.gap('');
  writeCommaList(printer, { items });
  printer.join('', level);
  printer.copyToken();
}

function writeCommand(printer: Printer, { elements }: Command): void {
  const level = printer.level + 1;
  printer.copyToken();
  for (const element of elements) {
    printer.gap('kept', level);
    if (element.kind !== 'parameter') writeNode(printer, element);
    else if (!element.argument) printer.copyTo(element.end);
    else {
      printer.copyToken();
      printer.gap('kept', level);
      writeNode(printer, element.argument);
    }
  }
}

function writeBlock(printer: Printer, block: Block, level: number): void {
  printer.join(' ', level);
  writeStatements(printer, block.statements, ' ');
}

function writeIf(printer: Printer, { clauses, otherwise }: If): void {
  const { level } = printer;
  clauses.forEach(({ condition, body }, index) => {
    if (index) printer.gap(' ', level);
    printer.copyToken();
    printer.join(' ', level);
    writeNode(printer, condition);
    // After a condition of several lines, the block still belongs to the line of the `if`.
    printer.level = level;
    writeBlock(printer, body, level);
  });
  if (!otherwise) return;
  printer.gap(' ', level);
  printer.copyToken();
  writeBlock(printer, otherwise, level);
}

function writeDataSection(printer: Printer, { body }: DataSection): void {
  const { level } = printer;
  printer.copyToken();
  while (printer.gapAt(printer.position).end < body.start) {
    printer.gap('kept', level + 1);
    printer.copyToken();
  }
  writeBlock(printer, body, level);
}

/** Writes the node that starts at the printer's position. */
export function writeNode(printer: Printer, node: Statement): void {
  const { level } = printer;
  switch (node.kind) {
    case 'literal':
    case 'expandable':
    case 'variable':
    case 'scriptblock':
    case 'type':
    case 'invalid':
      printer.copyTo(node.end);
      break;
    case 'table':
      writeTable(printer, node);
      break;
    case 'array':
    case 'subexpression':
      writeStatements(printer, node.statements);
      break;
    case 'parentheses':
      writeStatements(printer, [node.statement]);
      break;
    case 'commas':
      writeCommaList(printer, node);
      break;
    case 'prefixed':
      writePrefixed(printer, node);
      break;
    case 'binary':
      writeBinary(printer, node);
      break;
    case 'ternary':
      writeNode(printer, node.condition);
      writeInfix(printer, node.whenTrue, level + 1);
      writeInfix(printer, node.whenFalse, level + 1);
      break;
    case 'access':
      writeNode(printer, node.target);
      node.steps.forEach((step) => writeStep(printer, step));
      break;
    case 'command':
      writeCommand(printer, node);
      break;
    case 'pipeline':
      writeNode(printer, node.input);
      node.commands.forEach((command) => writeInfix(printer, command, level + 1));
      break;
    case 'if':
      writeIf(printer, node);
      break;
    case 'data':
      writeDataSection(printer, node);
      break;
    case 'assignment':
      writeNode(printer, node.target);
      printer.join(' ', level + 1);
      writeAssigned(printer, node.value, level);
      break;
  }
}
