// The protocol loop and the call to the library, in one file because simdjson.h takes seconds to compile.
#include "bench.h"

#include <iomanip>
#include <iostream>
#include <optional>
#include <simdjson.h>
#include <string>
#include <vector>

using namespace simdjson;

#ifdef __clang__
#define COMPILER "Clang " __clang_version__
#else
#define COMPILER "GCC " __VERSION__
#endif

static void reply_to(ondemand::object request);
static void answer(std::string_view selector, dom::element root, const std::optional<Plan> &plan);
static void refuse(std::string_view kind, std::string_view message);

int main() {
  std::ios::sync_with_stdio(false);
  std::cout << R"({"protocol":1,"version":")" SIMDJSON_VERSION R"(","runtime":")" COMPILER R"(","features":["bench"]})"
            << std::endl;
  ondemand::parser parser;
  for (std::string line; std::getline(std::cin, line);) {
    if (line.empty()) continue;
    const padded_string padded(line);
    ondemand::document request = parser.iterate(padded);
    reply_to(request.get_object());
    std::cout << '}' << std::endl;
  }
}

static void reply_to(ondemand::object request) {
  std::cout << R"({"id":)" << request["id"].get_int64().value() << ',';
  std::string_view selector, document;
  if (request["selector"].get(selector) || request["document"].get(document)) {
    return refuse("not-run", "UTF-8 cannot hold a lone surrogate");
  }
  std::optional<Plan> plan;
  if (ondemand::object bench; !request["bench"].get(bench)) {
    plan = Plan{bench["warmupMs"], bench["sampleMs"], bench["samples"]};
  }

  dom::parser parser;
  dom::element root;
  if (const error_code error = parser.parse(document.data(), document.size()).get(root)) {
    return refuse("not-run", error_message(error));
  }
  answer(selector, root, plan);
}

static void answer(std::string_view selector, dom::element root, const std::optional<Plan> &plan) {
  std::vector<dom::element> matches;
  const auto find = [&] { return root.at_path_with_wildcard(selector).get(matches); };
  const error_code error = find();
  if (error == NO_SUCH_FIELD || error == INDEX_OUT_OF_BOUNDS) {
    refuse("not-found", error_message(error));
    std::cout << R"(,"returned":"exception")";
  } else if (error) {
    return refuse(error == INVALID_JSON_POINTER ? "syntax-error" : "runtime-error", error_message(error));
  } else {
    std::cout << R"("kind":"values","returned":"list","values":[)";
    for (std::size_t i = 0; i < matches.size(); i++) std::cout << (i > 0 ? "," : "") << matches[i];
    std::cout << ']';
  }
  if (plan) write_timing(std::cout, find, *plan);
}

// Messages are constants without control characters, so escaping quotes and backslashes is enough.
static void refuse(std::string_view kind, std::string_view message) {
  std::cout << R"("kind":)" << std::quoted(kind) << R"(,"message":)" << std::quoted(message);
}
