import { keyText, type Extra, type MapValue, type Value } from '@psdata/model/internal';

export const NAMESPACE = 'http://schemas.microsoft.com/powershell/2004/04';
/** The name and the attributes of the root, as PowerShell writes them. */
export const ROOT_TAG = `Objs Version="1.1.0.1" xmlns="${NAMESPACE}"`;
/** The line that PowerShell prints before a stream in this format. */
export const HEADER = '#< CLIXML';

export const BYTE_ARRAY = 'System.Byte[]';
export const ENUM = 'System.Enum';
export const VALUE_TYPE = 'System.ValueType';
export const SWITCH = 'System.Management.Automation.SwitchParameter';
/** They stand for null where .NET needs an object, as in the empty cells of a DataTable. */
export const NULL_STAND_INS = ['System.DBNull', 'System.Management.Automation.Language.NullString'];
export const MEMBER_SET = 'System.Management.Automation.PSMemberSet';
export const PROGRESS_RECORD = 'System.Management.Automation.ProgressRecord';

/** The children of `<PR>` in their order, each with the property that it holds. */
export const PROGRESS_FIELDS = [
  { tag: 'AV', name: 'Activity', form: 'S' },
  { tag: 'AI', name: 'ActivityId', form: 'I32' },
  { tag: 'S', name: 'CurrentOperation', form: 'S' },
  { tag: 'PI', name: 'ParentActivityId', form: 'I32' },
  { tag: 'PC', name: 'PercentComplete', form: 'I32' },
  { tag: 'T', name: 'RecordType', form: 'S' },
  { tag: 'SR', name: 'SecondsRemaining', form: 'I32' },
  { tag: 'SD', name: 'StatusDescription', form: 'S' },
] as const;

/** What a value must remember of its elements to be written back as the same object. */
export interface Origin extends Extra {
  /** The element of its content, where its type does not tell: `STK`, `QUE`, `IE`, `SBK`, `PR`, `MS`. */
  readonly tag?: string;
  /** How many of its properties, the last ones, are `Props` and not `MS`. */
  readonly adapted?: number;
  /** It has no content element: its value comes from its `ToString` or its properties. */
  readonly derived?: boolean;
  /** Extended properties that hold no data, but that Import-Clixml needs to rebuild the object. */
  readonly metadata?: MapValue;
}

export function originOf(value: Value): Origin {
  return value.extra ?? {};
}

export function propertyOf({ keys, values }: MapValue, name: string): Value | undefined {
  return values[keys.findIndex((key) => keyText(key) === name)];
}
