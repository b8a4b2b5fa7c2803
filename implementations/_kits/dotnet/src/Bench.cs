using System;
using System.Diagnostics;
using System.Linq;
using System.Runtime;
using System.Text.Json;

namespace JsonPathCompare;

/// <summary>Times a call as a request's bench member asks.</summary>
internal sealed record Bench(double WarmupMs, double SampleMs, int Samples)
{
    private const int MaxWarmups = 10;

    public static Bench From(JsonElement plan) => new(
        plan.GetProperty("warmupMs").GetDouble(),
        plan.GetProperty("sampleMs").GetDouble(),
        plan.GetProperty("samples").GetInt32());

    /// <summary>A JSON array of the mean nanoseconds a call, for each sample, after a warm-up.</summary>
    public string Sample(Func<object?> call)
    {
        WarmUp(call);
        return JsonText.Array(Enumerable.Range(0, Samples).Select(_ => JsonText.Number(Repeat(call, SampleMs))));
    }

    // Hot code is compiled again in stages, so the warm-up goes on until a round of it compiles nothing.
    private void WarmUp(Func<object?> call)
    {
        var clock = Stopwatch.StartNew();
        long compiled;
        do
        {
            compiled = JitInfo.GetCompiledMethodCount();
            Repeat(call, WarmupMs);
        }
        while (JitInfo.GetCompiledMethodCount() > compiled && clock.Elapsed.TotalMilliseconds < (MaxWarmups - 1) * WarmupMs);
    }

    // The batches grow, so that reading the clock costs next to nothing.
    private static double Repeat(Func<object?> call, double milliseconds)
    {
        long start = Stopwatch.GetTimestamp();
        long calls = 0;
        long batch = 1;
        while (true)
        {
            for (long i = 0; i < batch; i++)
            {
                GC.KeepAlive(call());
            }
            calls += batch;
            double elapsed = Math.Max(1, Stopwatch.GetElapsedTime(start).TotalNanoseconds);
            double left = (milliseconds * 1e6) - elapsed;
            if (left <= 0)
            {
                return elapsed / calls;
            }
            batch = Math.Min(calls, (long)Math.Ceiling(left * calls / elapsed));
        }
    }
}
