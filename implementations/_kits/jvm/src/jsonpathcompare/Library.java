package jsonpathcompare;

import java.util.List;

/**
 * What an adapter implements, in a public class named Adapter. Only {@link #evaluate} is required.
 *
 * @param <Q> a compiled selector, or String if {@link #compile} is left out
 * @param <D> a parsed document, or Object if {@link #parse} is left out
 */
public interface Library<Q, D> {
  /** Calls the library. This is what a benchmark times, so it converts nothing: see {@link #unwrap}. */
  Outcome evaluate(Q query, D document) throws Exception;

  /** The library's compile step. What it throws is a syntax error, and what evaluate then throws a runtime error. */
  @SuppressWarnings("unchecked")
  default Q compile(String selector) throws Exception {
    return (Q) selector;
  }

  /**
   * The document in the library's data model, by default maps and lists. If it throws, the query is not run. For a
   * library that takes JSON text, return the text itself: timings then say that they include parsing.
   */
  @SuppressWarnings("unchecked")
  default D parse(String json) throws Exception {
    return (D) JsonReader.read(json);
  }

  /** Corrects what {@link #evaluate} gave, where telling what a result means is work that must not be timed. */
  default Outcome reshape(Outcome outcome, Q query, D document) throws Exception {
    return outcome;
  }

  /** One of the library's nodes as a Map, Collection, String, Number, Boolean or null. Children get their own call. */
  default Object unwrap(Object node) {
    return node;
  }

  /** One path for each match, as a string or a list of names and indices; null if the library offers none. */
  default List<?> paths(Q query, D document) throws Exception {
    return null;
  }

  /** The adapter for one of the manifest's modes, or null if it has none of that name. */
  default Library<?, ?> inMode(String name) {
    return null;
  }
}
