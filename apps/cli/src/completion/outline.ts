import type { Command, Option } from 'commander';
import { suggestionsFor, type Suggestions } from './suggestions.js';

export interface Value {
  readonly name: string;
  readonly suggestions: Suggestions;
}

export interface Flag {
  /** One spelling: `-o` and `--output` are two flags. */
  readonly name: string;
  readonly description: string;
  readonly value: Value | undefined;
}

export interface Operand extends Value {
  readonly repeats: boolean;
}

export interface CommandOutline {
  readonly name: string;
  readonly description: string;
  readonly flags: readonly Flag[];
  readonly operands: readonly Operand[];
}

/** All that the completion scripts know of the program. */
export interface Outline {
  /** The flags that go before a command. */
  readonly flags: readonly Flag[];
  readonly commands: readonly CommandOutline[];
}

function spellingsOf(option: Option): Flag[] {
  const { short, long, flags, description } = option;
  const valueName = /[<[](.*)[>\]]/.exec(flags)?.[1];
  const value = valueName
    ? { name: valueName, suggestions: suggestionsFor(option, valueName) }
    : undefined;
  return [short, long].flatMap((name) => (name ? { name, description, value } : []));
}

/** Lists what the help lists, and so nothing that is hidden. */
export function outlineOf(program: Command): Outline {
  const help = program.createHelp();
  const flagsOf = (command: Command): Flag[] => help.visibleOptions(command).flatMap(spellingsOf);
  const commands = help.visibleCommands(program);
  const topics = commands.map((command) => command.name()).filter((name) => name !== 'help');
  return {
    flags: flagsOf(program),
    commands: commands.map((command) => ({
      name: command.name(),
      description: help.subcommandDescription(command),
      flags: flagsOf(command),
      operands: command.registeredArguments.map((argument) => ({
        name: argument.name(),
        suggestions: command.name() === 'help' ? topics : suggestionsFor(argument, argument.name()),
        repeats: argument.variadic,
      })),
    })),
  };
}
