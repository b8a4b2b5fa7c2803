package jsonpathcompare;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Writes JSON text. It throws {@link NotJson} wherever it would have to drop or alter something. */
final class JsonWriter {
  private final StringBuilder out = new StringBuilder();
  private final UnaryOperator<Object> unwrap;

  /** {@code unwrap} is applied to every value but null. */
  JsonWriter(UnaryOperator<Object> unwrap) {
    this.unwrap = unwrap;
  }

  /** The text of a value made of maps, collections and scalars. */
  static String write(Object value) {
    JsonWriter writer = new JsonWriter(UnaryOperator.identity());
    writer.value(value);
    return writer.out.toString();
  }

  /** The text of a reply. */
  String reply(long id, Outcome outcome) {
    out.append("{\"id\":").append(id).append(',');
    fields(outcome);
    return out.append('}').toString();
  }

  private void fields(Outcome outcome) {
    out.append("\"kind\":");
    string(outcome.kind());
    if (outcome.returned() != null) {
      out.append(",\"returned\":");
      string(outcome.returned());
    }
    if (outcome.message() != null) {
      out.append(",\"message\":");
      string(outcome.message());
    } else if (outcome.values() != null) {
      out.append(",\"values\":");
      array(outcome.values());
    } else if (outcome.readings() != null) {
      String separator = ",\"readings\":[{";
      for (Outcome reading : outcome.readings()) {
        out.append(separator);
        fields(reading);
        separator = "},{";
      }
      out.append("}]");
    }
  }

  private void value(Object node) {
    Object value = node == null ? null : unwrap.apply(node);
    if (value == null || value instanceof Boolean) {
      out.append(value);
    } else if (value instanceof String || value instanceof Character) {
      string(value.toString());
    } else if (value instanceof Number number) {
      number(number.toString());
    } else if (value instanceof Map<?, ?> members) {
      object(members);
    } else if (value instanceof Collection<?> elements) {
      // Not any Iterable: some libraries' object nodes iterate over their values, and would pass for arrays.
      array(elements);
    } else if (value instanceof Object[] elements) {
      array(Arrays.asList(elements));
    } else {
      throw new NotJson("an object of type " + value.getClass().getName());
    }
  }

  private void number(String text) {
    if (!Character.isDigit(text.charAt(text.length() - 1))) {
      throw new NotJson(text);
    }
    out.append(text);
  }

  private void array(Collection<?> elements) {
    out.append('[');
    String separator = "";
    for (Object element : elements) {
      out.append(separator);
      value(element);
      separator = ",";
    }
    out.append(']');
  }

  private void object(Map<?, ?> members) {
    out.append('{');
    String separator = "";
    for (Map.Entry<?, ?> member : members.entrySet()) {
      if (!(member.getKey() instanceof String name)) {
        throw new NotJson("a member name that is not a string");
      }
      out.append(separator);
      string(name);
      out.append(':');
      value(member.getValue());
      separator = ",";
    }
    out.append('}');
  }

  private void string(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c < ' ' || Character.isSurrogate(c)) {
        // UTF-8 cannot hold a lone surrogate.
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }

  /** A result holds something that JSON cannot. */
  static final class NotJson extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final boolean infinite;

    NotJson(String what) {
      super("the result holds " + what + ", which is not JSON");
      infinite = what.endsWith("Infinity");
    }

    boolean isInfinite() {
      return infinite;
    }
  }
}
