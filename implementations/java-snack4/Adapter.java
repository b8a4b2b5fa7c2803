import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import jsonpathcompare.Library;
import jsonpathcompare.Outcome;
import org.noear.snack4.Feature;
import org.noear.snack4.ONode;
import org.noear.snack4.jsonpath.JsonPath;
import org.noear.snack4.jsonpath.QueryResult;
import org.noear.snack4.jsonpath.filter.Expression;
import org.noear.snack4.jsonpath.filter.Term;

/** Snack in its default mode, RFC 9535, or in its Jayway mode. */
public final class Adapter implements Library<JsonPath, ONode> {
  // A nested path is cached from inside computeIfAbsent, which throws or not by what earlier queries left there.
  // Full caches would also make a benchmark time a look-up in place of compiling.
  private final List<Field> caches = List.of(
      field(JsonPath.class, "cached"), field(Expression.class, "expressionMap"), field(Term.class, "conditionMap"));
  private final Feature[] features;

  /** The default mode. */
  public Adapter() {
    this(Feature.Read_AllowEmptyKeys);
  }

  private Adapter(Feature... features) {
    this.features = features;
  }

  @Override
  public Adapter inMode(String name) {
    // By name, so that releases from before this feature can be built too.
    return name.equals("jayway") ? new Adapter(features[0], Feature.valueOf("JsonPath_JaywayMode")) : null;
  }

  @Override
  public ONode parse(String json) {
    return ONode.ofJson(json, features);
  }

  @Override
  public JsonPath compile(String selector) throws IllegalAccessException {
    for (Field cache : caches) {
      cache.set(null, new ConcurrentHashMap<>());
    }
    return JsonPath.parse(selector);
  }

  @Override
  public Outcome evaluate(JsonPath path, ONode document) {
    QueryResult result = path.select(document);
    // This is what ONode.select returns.
    ONode returned = result.asNode();
    List<ONode> matches = result.getNodeList();
    if (returned.isUndefined()) {
      return Outcome.notFound("undefined");
    }
    return matches.size() == 1 && matches.get(0) == returned ? Outcome.value(returned) : Outcome.values(matches);
  }

  @Override
  public Object unwrap(Object value) {
    return value instanceof ONode node ? node.getValue() : value;
  }

  @Override
  public List<?> paths(JsonPath path, ONode document) {
    return path.select(document).getNodeList().stream().map(ONode::path).toList();
  }

  private static Field field(Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException error) {
      throw new IllegalStateException("this release keeps its caches elsewhere", error);
    }
  }
}
