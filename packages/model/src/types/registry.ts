// Every .NET type that psdata knows. Any other name is only a label on a value.
import type { TypeDescriptor, TypeInfo } from './descriptor.js';
import { bigInteger, bigIntegerInfo } from './descriptors/big-integer.js';
import { boolean, booleanInfo } from './descriptors/boolean.js';
import { char, charInfo } from './descriptors/char.js';
import { containerInfos, containers } from './descriptors/containers.js';
import { culture, cultureInfo } from './descriptors/culture.js';
import { dateOnly, dateOnlyInfo } from './descriptors/date-only.js';
import { dateTime, dateTimeInfo } from './descriptors/date-time.js';
import { dateTimeOffset, dateTimeOffsetInfo } from './descriptors/date-time-offset.js';
import { decimal, decimalInfo } from './descriptors/decimal.js';
import { enumInfos, enums } from './descriptors/enums.js';
import { floatInfos, floats } from './descriptors/floats.js';
import { guid, guidInfo } from './descriptors/guid.js';
import { integerInfos, integers } from './descriptors/integers.js';
import { ipAddress, ipAddressInfo } from './descriptors/ip-address.js';
import { mailAddress, mailAddressInfo } from './descriptors/mail-address.js';
import { regex, regexInfo } from './descriptors/regex.js';
import { scriptBlock, scriptBlockInfo } from './descriptors/script-block.js';
import { string, stringInfo } from './descriptors/string.js';
import { timeOnly, timeOnlyInfo } from './descriptors/time-only.js';
import { timeSpan, timeSpanInfo } from './descriptors/time-span.js';
import { uri, uriInfo } from './descriptors/uri.js';
import { versionInfos, versions } from './descriptors/versions.js';
import { xml, xmlInfo } from './descriptors/xml.js';

function byName<T extends TypeInfo | TypeDescriptor>(
  types: readonly (T | readonly T[])[],
): ReadonlyMap<string, T> {
  const all = types.flat() as T[];
  return new Map(all.map((type) => ['info' in type ? type.info.name : type.name, type]));
}

/** By full name. */
export const DESCRIPTORS = /* @__PURE__ */ byName<TypeDescriptor>([
  bigInteger,
  boolean,
  char,
  containers,
  culture,
  dateOnly,
  dateTime,
  dateTimeOffset,
  decimal,
  enums,
  floats,
  guid,
  integers,
  ipAddress,
  mailAddress,
  regex,
  scriptBlock,
  string,
  timeOnly,
  timeSpan,
  uri,
  versions,
  xml,
]);

/** The `info` of each descriptor. Deriving this from `DESCRIPTORS` would put the parsers in every bundle. */
export const TYPE_INFOS = /* @__PURE__ */ byName<TypeInfo>([
  bigIntegerInfo,
  booleanInfo,
  charInfo,
  containerInfos,
  cultureInfo,
  dateOnlyInfo,
  dateTimeInfo,
  dateTimeOffsetInfo,
  decimalInfo,
  enumInfos,
  floatInfos,
  guidInfo,
  integerInfos,
  ipAddressInfo,
  mailAddressInfo,
  regexInfo,
  scriptBlockInfo,
  stringInfo,
  timeOnlyInfo,
  timeSpanInfo,
  uriInfo,
  versionInfos,
  xmlInfo,
]);
