import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONFactory;
import com.alibaba.fastjson2.JSONPath;
import com.alibaba.fastjson2.JSONReader;
import jsonpathcompare.Library;
import jsonpathcompare.Outcome;

/** The JSONPath of fastjson2, on a parsed document. */
public final class Adapter implements Library<JSONPath, Object> {
  // Otherwise the parser replaces an object that has a "$ref" member.
  private static final JSONReader.Feature NO_REFERENCES = JSONReader.Feature.DisableReferenceDetect;

  @Override
  public Object parse(String json) {
    return JSON.parse(json, NO_REFERENCES);
  }

  @Override
  public JSONPath compile(String selector) {
    return JSONPath.of(selector);
  }

  @Override
  public Outcome evaluate(JSONPath path, Object document) {
    return Outcome.valueOrList(path.eval(document));
  }

  @Override
  public Outcome reshape(Outcome outcome, JSONPath path, Object document) {
    return Readings.narrow(outcome, path.toString(), document);
  }

  @Override
  public Library<?, ?> inMode(String name) {
    return name.equals("extract") ? new Extract() : null;
  }

  /** The same on the document's text, which it reads only as far as it must. */
  private static final class Extract implements Library<JSONPath, String> {
    private final JSONReader.Context context = JSONFactory.createReadContext(NO_REFERENCES);

    @Override
    public String parse(String json) {
      return json;
    }

    @Override
    public JSONPath compile(String selector) {
      return JSONPath.of(selector);
    }

    @Override
    public Outcome evaluate(JSONPath path, String json) {
      try (JSONReader reader = JSONReader.of(json, context)) {
        return Outcome.valueOrList(path.extract(reader));
      }
    }

    @Override
    public Outcome reshape(Outcome outcome, JSONPath path, String json) {
      return Readings.narrow(outcome, path.toString());
    }
  }
}
