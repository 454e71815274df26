import { trim } from '../conversions/trim.js';
import type { TypeDescriptor, TypeInfo } from '../descriptor.js';
import { WEEKDAYS } from '../time/date-forms.js';

/** The enums that psdata knows. Each counts from 0 without a gap, so a name's place is its number. */
const ENUMS: readonly (readonly [name: string, members: string])[] = [
  ['System.DayOfWeek', WEEKDAYS],
  ['System.DateTimeKind', 'Unspecified Utc Local'],
  [
    'System.ConsoleColor',
    'Black DarkBlue DarkGreen DarkCyan DarkRed DarkMagenta DarkYellow Gray DarkGray Blue Green Cyan Red Magenta Yellow White',
  ],
  ['System.Reflection.ProcessorArchitecture', 'None MSIL X86 IA64 Amd64 Arm'],
  [
    'System.Management.Automation.ActionPreference',
    'SilentlyContinue Stop Continue Inquire Ignore Suspend Break',
  ],
  ['System.Management.Automation.ConfirmImpact', 'None Low Medium High'],
];

/** The member that a text names: by number, by name or by the start of one. */
function findMember(written: string, members: readonly string[]): string | undefined {
  const text = written.toLowerCase();
  if (/^[+-]?\d+$/.test(trim(text))) return members[Number(text)];
  const names = members.map((member) => member.toLowerCase());
  const started = members.filter((_, number) => names[number]?.startsWith(text));
  if (started.length === 1) return started[0];
  // Several names are combined bit by bit, even in an enum that is not one of flags.
  const parts = text.split(',', members.length + 1);
  if (parts.length > members.length) return undefined;
  return members[parts.reduce((bits, part) => bits | names.indexOf(trim(part)), 0)];
}

export const enumInfos = /* @__PURE__ */ ENUMS.map(([name, members]): TypeInfo => ({
  name,
  languageMode: 'restricted',
  members: members.split(' '),
}));

export const enums = /* @__PURE__ */ enumInfos.map((info): TypeDescriptor => {
  const { members = [] } = info;
  return {
    info,
    isStruct: true,
    parse: (text) => findMember(text, members),
    readsNumbers: true,
    advice: `Write one of ${members.join(', ')}.`,
    cost: 0,
    toNumber: (name) =>
      members.includes(name as string) ? members.indexOf(name as string) : undefined,
    isConvertible: true,
    constants: Object.fromEntries(members.map((member) => [member.toLowerCase(), member])),
  };
});
