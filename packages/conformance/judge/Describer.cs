using System;
using System.Collections;
using System.Collections.Generic;
using System.Collections.Specialized;
using System.Globalization;
using System.Linq;
using System.Management.Automation;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace PSData
{
    /// <summary>Writes a value as the JSON that src/description.ts declares.</summary>
    public static class Describer
    {
        public static string Describe(object value)
        {
            return Describe(value, new Stack<object>());
        }

        static string Describe(object value, Stack<object> ancestors)
        {
            var wrapper = value as PSObject;
            if (wrapper != null && !(wrapper.BaseObject is PSCustomObject)) value = wrapper.BaseObject;
            if (value == null || ReferenceEquals(value, System.Management.Automation.Internal.AutomationNull.Value)) return "null";
            string head = "{\"type\":" + Quote(value is PSObject ? typeof(PSCustomObject).FullName : Regex.Replace(value.GetType().ToString(), @"`\d+", ""));
            bool isCollection = (value is IEnumerable || value is PSObject) && !(value is string || value is XmlNode);
            if (!isCollection) return head + ",\"text\":" + Quote(TextOf(value)) + "}";
            if (ancestors.Any(ancestor => ReferenceEquals(ancestor, value))) return head + ",\"cycle\":true}";

            ancestors.Push(value);
            string body = Body(value, member => Describe(member, ancestors));
            ancestors.Pop();
            return head + body + "}";
        }

        static string Body(object collection, Func<object, string> describe)
        {
            Func<object, object, string> pair = (key, item) => "[" + describe(key) + "," + describe(item) + "]";
            var custom = collection as PSObject;
            if (custom != null) return Members("entries", custom.Properties.Select(property => pair(property.Name, property.Value)));
            var map = collection as IDictionary;
            if (map == null) return Members("items", ((IEnumerable)collection).Cast<object>().Select(describe));
            var entries = Entries(map).Select(entry => pair(entry.Key, entry.Value));
            // A hashtable's order changes from process to process.
            bool isUnordered = map is Hashtable && !(map is IOrderedDictionary);
            return Members("entries", isUnordered ? entries.OrderBy(entry => entry, StringComparer.Ordinal) : entries);
        }

        static IEnumerable<DictionaryEntry> Entries(IDictionary map)
        {
            for (var entries = map.GetEnumerator(); entries.MoveNext();) yield return entries.Entry;
        }

        static string Members(string name, IEnumerable<string> members)
        {
            return ",\"" + name + "\":[" + string.Join(",", members) + "]";
        }

        static string TextOf(object value)
        {
            CultureInfo culture = CultureInfo.InvariantCulture;
            // By name, because the .NET Framework lacks some of these types.
            switch (value.GetType().FullName)
            {
                case "System.Single":
                case "System.Double":
                    // The .NET Framework drops the sign of zero, and its format R can lose a digit.
                    double number = Convert.ToDouble(value);
                    return number == 0 && 1 / number < 0 ? "-0" : number.ToString("G17", culture);
                case "System.DateTime":
                case "System.DateTimeOffset":
                case "System.DateOnly":
                    return ((IFormattable)value).ToString("o", culture);
                case "System.TimeOnly":
                    return TimeSpan.Parse(((IFormattable)value).ToString("o", culture), culture).ToString("c", culture);
            }
            if (value is Uri) return ((Uri)value).OriginalString;
            if (value is XmlNode) return ((XmlNode)value).OuterXml;
            return value is IFormattable ? ((IFormattable)value).ToString(null, culture) : value.ToString();
        }

        public static string Quote(string text)
        {
            var json = new StringBuilder("\"");
            foreach (char unit in text)
            {
                if (unit < ' ' || unit > '~' || unit == '"' || unit == '\\') json.Append("\\u").Append(((int)unit).ToString("x4"));
                else json.Append(unit);
            }
            return json.Append('"').ToString();
        }
    }
}
