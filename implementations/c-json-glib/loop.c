/* The protocol loop. */
#include "adapter.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void write_handshake(FILE *output);
static gboolean reply_to(char *line, GString *reply);
static void log_fatal_only(const char *domain, GLogLevelFlags level, const char *message, gpointer data);

int main(void) {
  /* Replies keep standard output, and whatever the library prints goes to standard error. */
  FILE *output = fdopen(dup(STDOUT_FILENO), "w");
  if (!output) return EXIT_FAILURE;
  dup2(STDERR_FILENO, STDOUT_FILENO);
  g_log_set_default_handler(log_fatal_only, NULL);

  write_handshake(output);
  char *line = NULL;
  size_t capacity = 0;
  gboolean understood = TRUE;
  while (understood && fflush(output) == 0 && getline(&line, &capacity, stdin) > 0) {
    g_autoptr(GString) reply = g_string_new(NULL);
    understood = line[0] == '\n' || reply_to(line, reply);
    fwrite(reply->str, 1, reply->len, output);
  }
  free(line);
  fclose(output);
  if (!understood) fputs("adapter: a line is not a request\n", stderr);
  return understood ? EXIT_SUCCESS : EXIT_FAILURE;
}

/* The system can upgrade the library under a cached build, so its pkg-config file overrules the header. */
static void write_handshake(FILE *output) {
  char version[32] = JSON_VERSION_S;
  g_autofree char *package = NULL;
  const char *field = g_file_get_contents(PACKAGE_FILE, &package, NULL, NULL) ? strstr(package, "\nVersion:") : NULL;
  if (field) sscanf(field, " Version: %31s", version);
  fprintf(output, "{\"protocol\":1,\"version\":\"%s\",\"runtime\":\"GLib %u.%u.%u\",\"features\":[\"bench\"]}\n",
          version, glib_major_version, glib_minor_version, glib_micro_version);
}

/* Writes the reply line, or returns FALSE if `line` is not a request. */
static gboolean reply_to(char *line, GString *reply) {
  const gboolean unfit = blank_unfit_escapes(line);
  g_autoptr(JsonParser) parser = json_parser_new();
  if (!json_parser_load_from_data(parser, line, -1, NULL)) return FALSE;
  JsonObject *request = json_node_get_object(json_parser_get_root(parser));
  const char *selector = json_object_get_string_member(request, "selector");
  g_autofree char *document = g_strdup(json_object_get_string_member(request, "document"));
  if (!selector || !document) return FALSE;

  g_string_printf(reply, "{\"id\":%lld,", (long long)json_object_get_int_member(request, "id"));
  if (unfit || blank_unfit_escapes(document)) {
    refuse(reply, "not-run", "a C string in UTF-8 cannot hold a NUL or a lone surrogate");
  } else if (has_unfit_number(document)) {
    refuse(reply, "not-run", "the document has a number that overflows 64 bits");
  } else {
    const gboolean timed = json_object_has_member(request, "bench");
    answer(reply, selector, document, timed ? json_object_get_object_member(request, "bench") : NULL);
  }
  g_string_append(reply, "}\n");
  return TRUE;
}

/* GLib's own handler prints the time, the process id and sizes made from addresses, which differ on each run. */
static void log_fatal_only(const char *domain, GLogLevelFlags level, const char *message, gpointer data) {
  (void)domain;
  (void)data;
  if (!(level & G_LOG_LEVEL_ERROR)) return;
  const gboolean allocation = g_strrstr(message, "failed to allocate") != NULL;
  fprintf(stderr, "GLib error: %s\n", allocation ? "failed to allocate memory" : message);
}
