using System;
using System.IO;
using System.Linq;
using JsonPathCompare;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

Kit.Serve(new Adapter<string, JToken>
{
    Parse = json => Read(json, DateParseHandling.None),
    Evaluate = (selector, document) => Outcome.Values(document.SelectTokens(selector)),
    // SelectTokens parses at once, and evaluates only as its result is read.
    Check = selector => new JObject().SelectTokens(selector),
    Write = match => JsonConvert.SerializeObject(match is JProperty member ? member.Value : match),
    Modes = { ["parse-dates"] = plain => plain with { Parse = json => Read(json, DateParseHandling.DateTime) } },
});

static JToken Read(string json, DateParseHandling dates)
{
    using var reader = new JsonTextReader(new StringReader(json)) { DateParseHandling = dates, MaxDepth = null };
    JToken document = JToken.ReadFrom(reader);
    var tokens = document is JContainer container ? container.Descendants() : [document];
    // It would be written as the string "Infinity", which is no fault of the query.
    return tokens.Any(token => token is JValue { Value: double number } && double.IsInfinity(number))
        ? throw new OverflowException("Json.NET reads one of its numbers as infinity")
        : document;
}
