using System;
using System.Collections;
using System.Collections.Generic;
using System.Collections.Specialized;
using System.Globalization;
using System.Linq;
using System.Management.Automation;
using System.Text;
using System.Text.RegularExpressions;

namespace PSData
{
    /// <summary>Writes a value as the JSON that src/description.ts declares.</summary>
    public static class Describer
    {
        public static string Describe(object value) => Describe(value, new HashSet<object>(ReferenceEqualityComparer.Instance));

        static string Describe(object wrapped, HashSet<object> ancestors)
        {
            object value = wrapped is PSObject { BaseObject: not PSCustomObject } wrapper ? wrapper.BaseObject : wrapped;
            if (value == null || value == System.Management.Automation.Internal.AutomationNull.Value) return "null";
            string head = "{\"type\":" + Quote(value is PSObject ? typeof(PSCustomObject).FullName : Regex.Replace(value.GetType().ToString(), @"`\d+", ""));
            if (value is string or System.Xml.XmlNode || value is not (IEnumerable or PSObject)) return head + ",\"text\":" + Quote(TextOf(value)) + "}";
            if (!ancestors.Add(value)) return head + ",\"cycle\":true}";

            string Pair(object key, object item) => "[" + Describe(key, ancestors) + "," + Describe(item, ancestors) + "]";
            string body = value switch
            {
                PSObject custom => Members("entries", custom.Properties.Select(property => Pair(property.Name, property.Value))),
                // A hashtable's order changes from process to process.
                Hashtable table and not IOrderedDictionary => Members("entries", Entries(table).Select(entry => Pair(entry.Key, entry.Value)).Order(StringComparer.Ordinal)),
                IDictionary map => Members("entries", Entries(map).Select(entry => Pair(entry.Key, entry.Value))),
                _ => Members("items", ((IEnumerable)value).Cast<object>().Select(item => Describe(item, ancestors))),
            };
            ancestors.Remove(value);
            return head + body + "}";
        }

        static IEnumerable<DictionaryEntry> Entries(IDictionary map)
        {
            for (var entries = map.GetEnumerator(); entries.MoveNext();) yield return entries.Entry;
        }

        static string Members(string name, IEnumerable<string> members) => ",\"" + name + "\":[" + string.Join(",", members) + "]";

        static string TextOf(object value) => value switch
        {
            float single => ((double)single).ToString("R", CultureInfo.InvariantCulture),
            DateTime or DateTimeOffset => ((IFormattable)value).ToString("o", CultureInfo.InvariantCulture),
            DateOnly day => day.ToString("o", CultureInfo.InvariantCulture),
            TimeOnly time => time.ToTimeSpan().ToString("c", CultureInfo.InvariantCulture),
            Uri uri => uri.OriginalString,
            System.Xml.XmlNode xml => xml.OuterXml,
            IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
            _ => value.ToString(),
        };

        public static string Quote(string text)
        {
            var json = new StringBuilder("\"");
            foreach (char unit in text)
            {
                if (unit is < ' ' or > '~' or '"' or '\\') json.Append("\\u").Append(((int)unit).ToString("x4"));
                else json.Append(unit);
            }
            return json.Append('"').ToString();
        }
    }
}
