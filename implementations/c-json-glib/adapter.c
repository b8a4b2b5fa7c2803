/* The calls to the library. */
#include "adapter.h"

#include <string.h>

/* The compiler can step past the end of a malformed selector. Zeros there keep earlier queries out of the answer. */
#define SELECTOR_PADDING 16

typedef struct {
  const char *selector;
  JsonPath *path;
  JsonNode *root;
} Query;

static void write_timing(GString *reply, const Query *query, JsonObject *plan);

void answer(GString *reply, const char *selector, const char *document, JsonObject *plan) {
  g_autoptr(GError) error = NULL;
  g_autoptr(JsonParser) parser = json_parser_new();
  if (!json_parser_load_from_data(parser, document, -1, &error)) {
    refuse(reply, "not-run", error->message);
    return;
  }

  g_autofree char *padded = g_strndup(selector, strlen(selector) + SELECTOR_PADDING);
  g_autoptr(JsonPath) path = json_path_new();
  if (!json_path_compile(path, padded, &error)) {
    refuse(reply, "syntax-error", error ? error->message : "json_path_compile failed without a message");
    return;
  }

  const Query query = {padded, path, json_parser_get_root(parser)};
  g_autoptr(JsonNode) matches = json_path_match(path, query.root);
  if (!matches) {
    refuse(reply, "runtime-error", "json_path_match returned NULL");
    return;
  }
  g_string_append(reply, "\"kind\":\"values\",\"returned\":\"list\",\"values\":");
  write_node(reply, matches);
  if (plan) write_timing(reply, &query, plan);
}

void refuse(GString *reply, const char *kind, const char *message) {
  /* A message may quote one byte of a longer character. */
  g_autofree char *valid = g_utf8_make_valid(message, -1);
  g_string_append_printf(reply, "\"kind\":\"%s\",\"message\":", kind);
  write_string(reply, valid);
}

static void compile(const void *input) {
  const Query *query = input;
  JsonPath *path = json_path_new();
  json_path_compile(path, query->selector, NULL);
  g_object_unref(path);
}

static void evaluate(const void *input) {
  const Query *query = input;
  json_node_unref(json_path_match(query->path, query->root));
}

static void write_timing(GString *reply, const Query *query, JsonObject *plan) {
  g_string_append(reply, ",\"timing\":{\"compileNs\":");
  write_samples(reply, compile, query, plan);
  g_string_append(reply, ",\"evaluateNs\":");
  write_samples(reply, evaluate, query, plan);
  g_string_append_c(reply, '}');
}
