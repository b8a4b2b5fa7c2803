import com.alibaba.fastjson.JSON;
import com.alibaba.fastjson.JSONPath;
import com.alibaba.fastjson.parser.Feature;
import com.alibaba.fastjson.parser.ParserConfig;
import jsonpathcompare.Library;
import jsonpathcompare.Outcome;

/** The JSONPath of fastjson 1. */
public final class Adapter implements Library<JSONPath, Object> {
  static {
    // Evaluation parses strings that look like JSON, where an "@type" member must never load a class.
    ParserConfig.getGlobalInstance().setSafeMode(true);
  }

  @Override
  public Object parse(String json) {
    return JSON.parse(json, Feature.OrderedField, Feature.DisableSpecialKeyDetect);
  }

  @Override
  public JSONPath compile(String selector) {
    // JSONPath.compile puts off parsing until the first use, and shares the result through a global cache.
    return new JSONPath(selector) {
      {
        init();
      }
    };
  }

  @Override
  public Outcome evaluate(JSONPath path, Object document) {
    return Outcome.valueOrList(path.eval(document));
  }

  @Override
  public Outcome reshape(Outcome outcome, JSONPath path, Object document) {
    return Readings.narrow(outcome, path.getPath(), document);
  }
}
