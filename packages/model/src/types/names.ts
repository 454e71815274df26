// Type names are .NET's full names. Generic ones are spelled as in PowerShell, with no backtick:
// System.Collections.Generic.List[System.Int32].
export {
  BIG_INTEGER,
  BOOLEAN,
  DECIMAL,
  DOUBLE,
  INT32,
  INT64,
  NULL,
  SINGLE,
  STRING,
} from '@psdata/rules/internal';

/** Source text that `unresolved: 'keep'` left unevaluated. */
export const UNRESOLVED = 'unresolved';

export const CHAR = 'System.Char';
export const BYTE = 'System.Byte';
export const DATE_TIME = 'System.DateTime';
export const DATE_TIME_OFFSET = 'System.DateTimeOffset';
export const TIME_SPAN = 'System.TimeSpan';
export const GUID = 'System.Guid';
export const VERSION = 'System.Version';
export const SEMANTIC_VERSION = 'System.Management.Automation.SemanticVersion';
export const URI = 'System.Uri';
export const REGEX = 'System.Text.RegularExpressions.Regex';
export const IP_ADDRESS = 'System.Net.IPAddress';
export const MAIL_ADDRESS = 'System.Net.Mail.MailAddress';
export const CULTURE_INFO = 'System.Globalization.CultureInfo';
export const XML_DOCUMENT = 'System.Xml.XmlDocument';
export const SCRIPT_BLOCK = 'System.Management.Automation.ScriptBlock';
export const SECURE_STRING = 'System.Security.SecureString';

export const OBJECT = 'System.Object';
export const PS_OBJECT = 'System.Management.Automation.PSObject';
export const ARRAY = 'System.Array';
export const OBJECT_ARRAY = 'System.Object[]';
export const BYTE_ARRAY = 'System.Byte[]';
export const ARRAY_LIST = 'System.Collections.ArrayList';

export const HASHTABLE = 'System.Collections.Hashtable';
export const ORDERED = 'System.Collections.Specialized.OrderedDictionary';
export const CUSTOM_OBJECT = 'System.Management.Automation.PSCustomObject';

// Generic types, without their arguments.
export const GENERIC_LIST = 'System.Collections.Generic.List';
export const GENERIC_DICTIONARY = 'System.Collections.Generic.Dictionary';
export const NULLABLE = 'System.Nullable';
