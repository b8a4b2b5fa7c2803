import com.jayway.jsonpath.Configuration;
import com.jayway.jsonpath.JsonPath;
import com.jayway.jsonpath.Option;
import com.jayway.jsonpath.PathNotFoundException;
import com.jayway.jsonpath.spi.json.JsonProvider;
import com.jayway.jsonpath.spi.json.JsonSmartJsonProvider;
import java.util.List;
import java.util.Map;
import jsonpathcompare.Library;
import jsonpathcompare.Outcome;
import net.minidev.json.parser.JSONParser;

/** Jayway JsonPath in its default configuration, or with one of its options. */
public final class Adapter implements Library<JsonPath, Object> {
  /** JSONParser's flag, spelt out so that releases from before it can be built too. */
  private static final int LIMIT_JSON_DEPTH = 4096;
  private static final Map<String, Option> MODES = Map.of(
      "always-list", Option.ALWAYS_RETURN_LIST,
      "leaf-to-null", Option.DEFAULT_PATH_LEAF_TO_NULL,
      "suppress-exceptions", Option.SUPPRESS_EXCEPTIONS);

  private final JsonProvider parser = new JsonSmartJsonProvider(JSONParser.MODE_PERMISSIVE & ~LIMIT_JSON_DEPTH);
  private final Configuration configuration;

  /** The default configuration. */
  public Adapter() {
    this(Configuration.defaultConfiguration());
  }

  private Adapter(Configuration configuration) {
    this.configuration = configuration;
  }

  @Override
  public Adapter inMode(String name) {
    Option option = MODES.get(name);
    return option == null ? null : new Adapter(configuration.addOptions(option));
  }

  @Override
  public Object parse(String json) {
    return parser.parse(json);
  }

  @Override
  public JsonPath compile(String selector) {
    return JsonPath.compile(selector);
  }

  @Override
  public Outcome evaluate(JsonPath path, Object document) {
    Object result;
    try {
      result = path.read(document, configuration);
    } catch (PathNotFoundException noMatch) {
      return Outcome.notFound("exception");
    }
    if (result == null && configuration.containsOption(Option.SUPPRESS_EXCEPTIONS)) {
      return Outcome.NULL_OR_NOT_FOUND;
    }
    boolean listsMatches = !path.isDefinite() || configuration.containsOption(Option.ALWAYS_RETURN_LIST);
    return listsMatches && result instanceof List<?> matches ? Outcome.values(matches) : Outcome.value(result);
  }

  @Override
  public List<?> paths(JsonPath path, Object document) {
    return path.read(document, configuration.addOptions(Option.AS_PATH_LIST));
  }
}
