package jsonpathcompare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;

/** Takes a request through the library's steps, and says at which one it failed. */
final class Answerer<Q, D> {
  private final Library<Q, D> library;
  private final boolean compiles;

  Answerer(Library<Q, D> library) throws NoSuchMethodException {
    this.library = library;
    this.compiles = library.getClass().getMethod("compile", String.class).getDeclaringClass() != Library.class;
  }

  /** The reply line. */
  String reply(Request request) {
    Step<D> document = attempt(() -> library.parse(request.document()));
    if (document.failed()) {
      return failure(request, "not-run", "the document cannot be parsed: " + Messages.of(document.error()));
    }
    Step<Q> query = attempt(() -> library.compile(request.selector()));
    if (query.failed()) {
      boolean overflow = query.error() instanceof StackOverflowError;
      return failure(request, overflow ? "error" : "syntax-error", Messages.of(query.error()));
    }
    Step<Outcome> outcome = attempt(() -> evaluate(query.value(), document.value()));
    if (outcome.failed()) {
      return failure(request, compiles ? "runtime-error" : "error", Messages.of(outcome.error()));
    }

    // Written before the library is called again, since a second call may alter the document.
    Step<String> reply = attempt(() -> write(request, outcome.value()));
    if (reply.failed()) {
      return unwritable(request, reply.error());
    }
    Map<String, Object> extras = extras(request, query.value(), document.value(), outcome.value());
    String line = reply.value();
    return extras.isEmpty() ? line : line.substring(0, line.length() - 1) + "," + JsonWriter.write(extras).substring(1);
  }

  private Outcome evaluate(Q query, D document) throws Exception {
    return library.reshape(library.evaluate(query, document), query, document);
  }

  /** Paths and timings. When either fails, the values still stand. */
  private Map<String, Object> extras(Request request, Q query, D document, Outcome outcome) {
    Map<String, Object> extras = new LinkedHashMap<>();
    extras.put("paths", attempt(() -> paths(query, document, outcome)).value());
    if (request.bench() != null && outcome.message() == null) {
      extras.put("timing", attempt(() -> timing(request, query, document)).value());
    }
    extras.values().removeIf(Objects::isNull);
    return extras;
  }

  private String write(Request request, Outcome outcome) {
    return new JsonWriter(library::unwrap).reply(request.id(), outcome);
  }

  private String failure(Request request, String kind, String message) {
    return write(request, Outcome.failure(kind, message));
  }

  private String unwritable(Request request, Throwable error) {
    if (error instanceof JsonWriter.NotJson notJson) {
      return notJson.isInfinite() && JsonReader.overflowsDouble(request.document())
          ? failure(request, "not-run", "the document has a number that the library's data model turns into Infinity")
          : failure(request, "bad-output", error.getMessage());
    }
    return failure(request, "bad-output", "the result cannot be written: " + Messages.of(error));
  }

  private List<?> paths(Q query, D document, Outcome outcome) throws Exception {
    List<?> paths = outcome.values() == null ? null : library.paths(query, document);
    boolean usable = paths != null && paths.size() == outcome.values().size()
        && paths.stream().allMatch(Answerer::isPath);
    return usable ? paths : null;
  }

  private static boolean isPath(Object path) {
    return path instanceof String || path instanceof List<?> steps
        && steps.stream().allMatch(step -> step instanceof String || step instanceof Integer || step instanceof Long);
  }

  private Map<String, Object> timing(Request request, Q query, D document) throws Exception {
    Map<String, Object> timing = new LinkedHashMap<>();
    if (compiles) {
      timing.put("compileNs", request.bench().sample(() -> library.compile(request.selector())));
    }
    timing.put("evaluateNs", request.bench().sample(() -> library.evaluate(query, document)));
    if (request.document().equals(document)) {
      timing.put("includesParsing", true);
    }
    return timing;
  }

  private record Step<T>(T value, Throwable error) {
    boolean failed() {
      return error != null;
    }
  }

  private static <T> Step<T> attempt(Callable<T> call) {
    try {
      return new Step<>(call.call(), null);
    } catch (OutOfMemoryError | LinkageError fatal) {
      // Neither is the library's answer: a linkage error means that the jars do not fit together.
      throw fatal;
    } catch (Throwable error) {
      return new Step<>(null, error);
    }
  }
}
