using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Text;
using System.Text.Json;

namespace JsonPathCompare;

/// <summary>Builds replies from pieces of JSON text, so that a library's numbers and strings stay as it wrote them.</summary>
internal static class JsonText
{
    private const int MaxDepth = 100_000;

    /// <summary>System.Text.Json's options, without its depth limit of 64.</summary>
    public static readonly JsonSerializerOptions Deep = new() { MaxDepth = MaxDepth };

    /// <summary>An object of those members that have a text.</summary>
    public static string Object(params (string Name, string? Json)[] members)
    {
        var present = members.Where(member => member.Json is not null);
        return "{" + string.Join(',', present.Select(member => $"\"{member.Name}\":{member.Json}")) + "}";
    }

    public static string Array(IEnumerable<string> elements) => "[" + string.Join(',', elements) + "]";

    public static string Number(double number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Quote(string text) => "\"" + Escape(text, asString: true) + "\"";

    /// <summary>An adapter's text on one line. Throws unless it is one JSON value.</summary>
    public static string Checked(string json)
    {
        string escaped = Escape(json, asString: false);
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(escaped), new JsonReaderOptions { MaxDepth = MaxDepth });
        while (reader.Read())
        {
            reader.Skip();
        }
        return escaped.Replace('\n', ' ').Replace('\r', ' ');
    }

    // UTF-8 cannot carry a lone surrogate, so that is always escaped.
    private static string Escape(string text, bool asString)
    {
        var escaped = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                escaped.Append(text[i]).Append(text[++i]);
            }
            else if (char.IsSurrogate(text[i]) || (asString && text[i] is < ' ' or '"' or '\\'))
            {
                escaped.Append(CultureInfo.InvariantCulture, $"\\u{(int)text[i]:x4}");
            }
            else
            {
                escaped.Append(text[i]);
            }
        }
        return escaped.ToString();
    }
}
