// Times a call.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <ostream>

struct Plan {
  double warmup_ms = 0;
  double sample_ms = 0;
  std::int64_t samples = 0;
};

// Repeats the call for about `ms`, in batches that grow, and gives its mean nanoseconds.
inline double repeat(const std::function<void()> &call, double ms) {
  const auto start = std::chrono::steady_clock::now();
  for (std::int64_t calls = 0, batch = 1;;) {
    for (std::int64_t i = 0; i < batch; i++) call();
    calls += batch;
    const double elapsed = std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count();
    const double mean = elapsed / static_cast<double>(calls);
    const double left = ms * 1e6 - elapsed;
    if (left <= 0) return mean;
    batch = left > elapsed ? calls : static_cast<std::int64_t>(left / mean) + 1;
  }
}

// Writes a reply's timing member.
inline void write_timing(std::ostream &out, const std::function<void()> &call, const Plan &plan) {
  repeat(call, plan.warmup_ms);
  out << R"(,"timing":{"evaluateNs":[)";
  for (std::int64_t i = 0; i < plan.samples; i++) out << (i > 0 ? "," : "") << repeat(call, plan.sample_ms);
  out << "]}";
}
