using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Globalization;
using System.IO;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Threading;

namespace JsonPathCompare;

/// <summary>The protocol loop for .NET libraries.</summary>
internal static class Kit
{
    // Room for deep documents: a stack overflow cannot be caught, and ends the process.
    private const int StackBytes = 64 * 1024 * 1024;

    /// <summary>Answers requests until standard input ends.</summary>
    public static void Serve<TQuery, TDocument>(Adapter<TQuery, TDocument> plain)
    {
        var worker = new Thread(() => Loop(plain), StackBytes);
        worker.Start();
        worker.Join();
        // A thread that the library left running must not keep the process alive.
        Environment.Exit(0);
    }

    private static void Loop<TQuery, TDocument>(Adapter<TQuery, TDocument> plain)
    {
        using var requests = new StreamReader(Console.OpenStandardInput());
        using var replies = new StreamWriter(Console.OpenStandardOutput(), bufferSize: 1 << 16);
        Console.SetOut(Console.Error);
        Console.SetIn(TextReader.Null);
        LimitHeap();

        string? mode = Environment.GetEnvironmentVariable("JSONPATH_COMPARE_MODE");
        var answerer = new Answerer<TQuery, TDocument>(mode is null ? plain : InMode(plain, mode));
        // Code is compiled on first use, which would otherwise count against the first query's time limit.
        answerer.Reply(new Request(0, "$.a", """{"a":1}""", WantsPaths: true, Bench: null));
        replies.WriteLine(Handshake(mode));
        replies.Flush();
        Request? request = null;
        while (requests.ReadLine() is string line)
        {
            request = Request.Parse(line, request);
            replies.WriteLine(answerer.Reply(request));
            replies.Flush();
        }
    }

    private static Adapter<TQuery, TDocument> InMode<TQuery, TDocument>(Adapter<TQuery, TDocument> plain, string mode) =>
        plain.Modes.GetValueOrDefault(mode)?.Invoke(plain)
            ?? throw new InvalidOperationException($"the adapter's Modes has no \"{mode}\"");

    // The collector sizes itself for the machine otherwise, and garbage alone could pass the memory limit.
    private static void LimitHeap()
    {
        ulong megabytes = ulong.Parse(Environment.GetCommandLineArgs()[1], CultureInfo.InvariantCulture);
        AppContext.SetData("GCHeapHardLimit", megabytes << 20);
        GC.RefreshMemoryLimit();
    }

    private static string Handshake(string? mode) => JsonText.Object(
        ("protocol", "1"),
        ("version", JsonText.Quote(LibraryVersion())),
        ("runtime", JsonText.Quote(RuntimeInformation.FrameworkDescription)),
        ("mode", mode is null ? null : JsonText.Quote(mode)),
        ("features", """["bench","same-document","no-paths"]"""));

    private static string LibraryVersion()
    {
        JsonNode library = JsonNode.Parse(File.ReadAllText("library.json")) ?? throw new JsonException();
        string? version = (string?)library["assembly"] is string assembly
            ? FileVersionInfo.GetVersionInfo(assembly).ProductVersion
            : (string?)library["version"];
        // A plus sign starts the commit's hash.
        return version?.Split('+')[0] ?? "local";
    }
}
