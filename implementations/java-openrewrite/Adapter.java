import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jsonpathcompare.Library;
import jsonpathcompare.Outcome;
import org.openrewrite.json.JsonIsoVisitor;
import org.openrewrite.json.JsonParser;
import org.openrewrite.json.JsonPathMatcher;
import org.openrewrite.json.tree.Json;

/** OpenRewrite's matcher, asked about each place in the tree as a recipe would. */
public final class Adapter implements Library<String, Object> {
  @Override
  public Json.Document parse(String json) {
    if (new JsonParser().parse(json).findFirst().orElseThrow() instanceof Json.Document document) {
      return document;
    }
    throw new IllegalArgumentException("OpenRewrite's parser refuses it");
  }

  @Override
  public Outcome evaluate(String selector, Object document) {
    List<Json> matches = new ArrayList<>();
    try {
      new Collector(new JsonPathMatcher(selector)).visit((Json.Document) document, matches);
    } catch (RuntimeException error) {
      // The visitor wraps what the matcher throws.
      Throwable cause = error.getCause() == null ? error : error.getCause();
      boolean rejected = String.valueOf(cause.getMessage()).startsWith("Syntax error");
      return rejected ? Outcome.syntaxError(cause) : Outcome.runtimeError(cause);
    }
    return Outcome.values(matches);
  }

  @Override
  public Object unwrap(Object node) {
    if (node instanceof Json.JsonObject object) {
      Map<Object, Object> members = new LinkedHashMap<>();
      for (Json child : object.getMembers()) {
        if (child instanceof Json.Member member) {
          members.put(unwrap(member.getKey()), member.getValue());
        }
      }
      return members;
    }
    if (node instanceof Json.Array array) {
      return array.getValues().stream().filter(value -> !(value instanceof Json.Empty)).toList();
    }
    return node instanceof Json.Literal literal ? read(literal.getSource()) : node;
  }

  /** A literal's own value keeps its escapes, so its source is read instead. */
  private Object read(String source) {
    try {
      return Library.super.parse(source);
    } catch (Exception error) {
      throw new IllegalArgumentException(error);
    }
  }

  private static final class Collector extends JsonIsoVisitor<List<Json>> {
    private final JsonPathMatcher matcher;

    Collector(JsonPathMatcher matcher) {
      this.matcher = matcher;
    }

    @Override
    public Json preVisit(Json tree, List<Json> matches) {
      boolean isName = getCursor().getParentTreeCursor().getValue() instanceof Json.Member parent
          && parent.getKey() == tree;
      if (!isName && !(tree instanceof Json.Document || tree instanceof Json.Empty) && matcher.matches(getCursor())) {
        Json value = tree instanceof Json.Member member ? member.getValue() : tree;
        // A member and its value are one node.
        if (matches.isEmpty() || matches.get(matches.size() - 1) != value) {
          matches.add(value);
        }
      }
      return tree;
    }
  }
}
