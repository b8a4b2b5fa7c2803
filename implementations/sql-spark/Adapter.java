import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import jsonpathcompare.Library;
import jsonpathcompare.Outcome;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GetJsonObject;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.DataTypes;

/** Spark SQL's get_json_object. */
public final class Adapter implements Library<String, Object> {
  private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  @Override
  public String parse(String json) {
    return json;
  }

  @Override
  public Outcome evaluate(String selector, Object json) {
    Object result = new GetJsonObject(literal(json), literal(selector)).eval(InternalRow.empty());
    if (result == null) {
      return Outcome.NULL_OR_NOT_FOUND;
    }
    String text = result.toString();
    Object value;
    try {
      value = JSON.readValue(text, Object.class);
    } catch (JsonProcessingException notJson) {
      return Outcome.value(text);
    }
    // Under a wildcard, strings keep their quotes.
    if (selector.contains("[*]")) {
      return value instanceof List<?> list
          ? Outcome.ambiguous(Outcome.values(list), Outcome.value(list)) : Outcome.value(value);
    }
    return value instanceof String ? Outcome.value(text) : Outcome.ambiguous(Outcome.value(value), Outcome.value(text));
  }

  private static Literal literal(Object text) {
    return Literal.create(text, DataTypes.StringType);
  }
}
