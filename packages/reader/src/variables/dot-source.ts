// Works out which variables a file leaves behind when it is dot-sourced with no arguments.
import { NULL_LEAF, stringLeaf, toText, type Value } from '@psdata/model/internal';
import { NULL, STRING } from '@psdata/rules/internal';
import { visit, type DataSection, type If, type Statement } from '@psdata/syntax';
import type { Declaration, Setting, VariableFile } from '@psdata/syntax/internal';
import type { Hint, PSDataError } from '@psdata/text';
import { excerpt, explain } from '@psdata/text/internal';
import { setsVariable } from '../evaluate/evaluate-script.js';
import { evaluate } from '../evaluate/evaluate.js';
import { typeOf } from '../evaluate/operations.js';
import { chooseBranch, gather, outputOf } from '../evaluate/output.js';
import type { Scope } from '../evaluate/scope.js';
import { orSourceText } from '../evaluate/unresolved.js';
import { suppliedValue } from '../evaluate/variables.js';
import {
  checkDeclaration,
  constrain,
  emptyValue,
  isMandatory,
  isValidation,
} from './declarations.js';
import type { Binding, VariableTable } from './variable-table.js';

const READ_AS_PSD1: Hint = {
  kind: 'name-format',
  subject: 'psd1',
  text: 'To read the value that the text gives, use parse, or the format psd1.',
};

function notASetting(scope: Scope, statement: Statement): PSDataError {
  const rule = 'A file of variables holds only lines such as $Name = value.';
  const command = statement.kind === 'pipeline' ? statement.commands[0] : statement;
  if (command?.kind !== 'command')
    return scope.fault(
      statement,
      'NOT_DATA',
      explain(`This sets no variable. ${rule}`, READ_AS_PSD1),
    );
  const reason = `${excerpt(command.name)} is a command to PowerShell, and commands are not run. ${rule}`;
  return scope.fault(command, 'COMMAND_NOT_RUN', reason);
}

/** The evaluator would make such an assignment without the table's knowing. */
function refuseInnerAssignments(scope: Scope, root: Statement): void {
  visit(root, (node) => {
    if (!setsVariable(node)) return;
    const reason = 'This sets a variable inside a value. Give it a line of its own.';
    throw scope.fault(node, 'NOT_DATA', reason);
  });
}

/** What `compute` gives, with the range of `node`; or that node's text, if it fails and may be kept. */
function orKept(scope: Scope, node: Statement, compute: (keep: boolean) => Value): Value {
  const keep = scope.settings.unresolved === 'keep';
  try {
    scope.at = node.start;
    return { ...compute(keep), start: node.start, end: node.end };
  } catch (error) {
    return orSourceText(scope, node, keep, error);
  }
}

function valueOf(scope: Scope, node: Statement): Value {
  refuseInnerAssignments(scope, node);
  return orKept(scope, node, (keep) => evaluate(scope, node, keep));
}

/** Stores the value of `node`, converted as its variable demands, and returns what was stored. */
function store(table: VariableTable, binding: Binding, node: Statement, value: Value): Value {
  const { scope } = table;
  const { home, type, isValidated } = binding;
  const converted = orKept(scope, node, () => {
    if (isValidated) {
      const reason = `PowerShell would first validate this value of $${excerpt(binding.name)}, and code is not run.`;
      throw scope.fault(node, 'NOT_DATA', reason);
    }
    if (home === 'environment')
      return value.type === NULL ? value : stringLeaf(toText(value, scope));
    return type ? constrain(scope, type, value) : value;
  });
  table.set(binding, converted);
  return converted;
}

/** Returns what the assignment passes on in a chain such as `$a = $b = 1`. */
function assign(table: VariableTable, setting: Setting): Value {
  const { target, attributes, types, value: node } = setting;
  checkDeclaration(table.scope, setting);
  const binding = table.bind(target);
  const value =
    node.kind === 'assignment' ? assign(table, node as Setting) : valueOf(table.scope, node);
  const declares = types.length + attributes.length > 0;
  // A declaration replaces all of an earlier one.
  if (declares) [binding.type, binding.isValidated] = [types[0], attributes.some(isValidation)];
  const stored = store(table, binding, lastValue(setting), value);
  return declares ? stored : value;
}

function lastValue(node: Statement): Statement {
  return node.kind === 'assignment' ? lastValue(node.value) : node;
}

function bindSection(table: VariableTable, section: DataSection): Binding {
  const { start, end, variable: name } = section;
  if (name === undefined) throw notASetting(table.scope, section);
  return table.bind({ start, end, name });
}

/** Gives `text` to each variable that a statement would set if it ran. */
function leaveUnresolved(table: VariableTable, statement: Statement, text: Value): void {
  if (statement.kind === 'if') {
    const blocks = [...statement.clauses.map(({ body }) => body), statement.otherwise];
    for (const inner of blocks.flatMap((block) => block?.statements ?? []))
      leaveUnresolved(table, inner, text);
  } else if (statement.kind === 'data') table.set(bindSection(table, statement), text);
  else if (statement.kind === 'assignment') {
    table.set(table.bind(statement.target), text);
    if (statement.value.kind === 'assignment') leaveUnresolved(table, statement.value, text);
    else refuseInnerAssignments(table.scope, statement.value);
  } else throw notASetting(table.scope, statement);
}

function runIf(table: VariableTable, statement: If): void {
  const { scope } = table;
  for (const { condition } of statement.clauses) refuseInnerAssignments(scope, condition);
  let branch: readonly Statement[] = [];
  try {
    branch = chooseBranch(scope, statement);
  } catch (error) {
    const keep = scope.settings.unresolved === 'keep';
    leaveUnresolved(table, statement, orSourceText(scope, statement, keep, error));
  }
  for (const inner of branch) run(table, inner);
}

function run(table: VariableTable, statement: Statement): void {
  const { scope } = table;
  if (statement.kind === 'assignment') assign(table, statement as Setting);
  else if (statement.kind === 'if') runIf(table, statement);
  else if (statement.kind === 'data') {
    const binding = bindSection(table, statement);
    const value = orKept(scope, statement, (keep) =>
      gather(outputOf(scope, statement.body.statements, keep)),
    );
    store(table, binding, statement, value);
  } else throw notASetting(scope, statement);
}

function bindParameter(table: VariableTable, parameter: Declaration): void {
  const { scope } = table;
  const { target, attributes, types, value: written } = parameter;
  checkDeclaration(scope, parameter);
  if (table.has(target.name)) {
    const reason = `The parameter $${excerpt(target.name)} is declared twice. Names ignore case.`;
    throw scope.fault(target, 'DUPLICATE_KEY', reason);
  }
  const binding = table.bind(target);
  const type = (binding.type = types[0]);
  // PowerShell never uses the default of a mandatory parameter.
  const needsArgument = isMandatory(scope, parameter);
  const value = needsArgument
    ? suppliedValue(scope, target.name)
    : written && valueOf(scope, written);
  const node = written ?? target;
  if (value?.kind === 'list' && type && typeOf(scope, type) === STRING)
    throw scope.fault(node, 'INVALID_CAST', 'A [string] parameter takes no list. Use [string[]].');
  // A parameter holds a plain $null where a variable would hold "no output".
  if (value) store(table, binding, node, value.type === NULL ? NULL_LEAF : value);
  else if (!needsArgument)
    table.set(
      binding,
      orKept(scope, node, () => emptyValue(scope, type)),
    );
  binding.isValidated = attributes.some(isValidation);
}

export function dotSource(table: VariableTable, { parameters, root }: VariableFile): void {
  for (const parameter of parameters) bindParameter(table, parameter);
  for (const statement of root.statements) run(table, statement);
}
