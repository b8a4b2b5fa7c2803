using System.Text.Json;
using System.Text.RegularExpressions;

namespace JsonPathCompare;

/// <summary>One request. Bench is null unless it asks for timings.</summary>
internal sealed record Request(long Id, string Selector, string Document, bool WantsPaths, Bench? Bench)
{
    /// <summary>Reads a line. One without a document has that of the request before.</summary>
    public static Request Parse(string line, Request? before)
    {
        using var json = JsonDocument.Parse(line);
        JsonElement fields = json.RootElement;
        return new Request(
            fields.GetProperty("id").GetInt64(),
            TextOf(fields.GetProperty("selector")),
            fields.TryGetProperty("document", out JsonElement document) ? TextOf(document) : before!.Document,
            !fields.TryGetProperty("paths", out JsonElement paths) || paths.GetBoolean(),
            fields.TryGetProperty("bench", out JsonElement plan) ? Bench.From(plan) : null);
    }

    // GetString refuses a lone surrogate. Each of JSON's escapes means the same to Regex.Unescape.
    private static string TextOf(JsonElement text) => Regex.Unescape(text.GetRawText()[1..^1]);
}
