package jsonpathcompare;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The protocol loop for JVM libraries. {@link Library} says what an adapter implements. */
public final class Loop {
  private Loop() {}

  /** Answers requests until standard input ends. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    var in = new Lines(new FileInputStream(FileDescriptor.in));
    var out = new BufferedWriter(
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8));
    // Before the library loads.
    System.setOut(System.err);
    System.setIn(InputStream.nullInputStream());
    // A thread that the library left running must not keep the process alive, here or after the last request.
    Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> {
      System.err.println(error);
      Runtime.getRuntime().halt(1);
    });

    String mode = System.getenv("JSONPATH_COMPARE_MODE");
    var answerer = new Answerer<>(load(mode));
    // Classes load on first use, which would otherwise count against the first query's time limit.
    answerer.reply(new Request(0, "$.a", "{\"a\":1}", null));
    send(out, handshake(mode));
    for (Request request = Request.read(in); request != null; request = Request.read(in)) {
      send(out, answerer.reply(request));
    }
    System.exit(0);
  }

  private static Library<?, ?> load(String mode) throws ReflectiveOperationException {
    var plain = (Library<?, ?>) Class.forName("Adapter").getConstructor().newInstance();
    Library<?, ?> library = mode == null ? plain : plain.inMode(mode);
    if (library == null) {
      throw new IllegalArgumentException("the adapter's inMode has no \"" + mode + "\"");
    }
    return library;
  }

  private static String handshake(String mode) throws IOException {
    Map<String, Object> handshake = new LinkedHashMap<>();
    handshake.put("protocol", 1);
    handshake.put("version", Files.readString(Path.of("version.txt")));
    handshake.put("runtime", "Java " + System.getProperty("java.version"));
    if (mode != null) {
      handshake.put("mode", mode);
    }
    handshake.put("features", List.of("bench"));
    return JsonWriter.write(handshake);
  }

  private static void send(Writer out, String line) throws IOException {
    out.write(line);
    out.write('\n');
    out.flush();
  }
}
