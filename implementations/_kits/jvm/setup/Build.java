import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Compiles Adapter.java and the kit against lib/ into adapter.jar, and archives its classes for a quick start. */
public final class Build {
  private Build() {}

  /** Runs in the adapter's built copy, after Fetch. */
  public static void main(String[] args) throws IOException, InterruptedException, URISyntaxException {
    List<String> jars;
    try (Stream<Path> files = Files.list(Path.of("lib"))) {
      jars = files.map(file -> "lib/" + file.getFileName()).sorted().toList();
    }
    // Linking string concatenation at run time would slow start-up.
    run("javac", "--release", "17", "-encoding", "UTF-8", "-proc:none", "-XDstringConcat=inline",
        "-cp", String.join(File.pathSeparator, jars), "-sourcepath", "kit/src" + File.pathSeparator + ".",
        "-d", "classes", "Adapter.java", "kit/src/jsonpathcompare/Loop.java");
    writeManifest(jars);
    run("jar", "--create", "--file", "adapter.jar", "--manifest", "manifest.txt", "-C", "classes", ".");
    // Training runs the library unconfined, which is only for the pinned release.
    if (!List.of(args).contains("--no-archive")) {
      archiveClasses();
    }
  }

  private static void writeManifest(List<String> jars) throws IOException, URISyntaxException {
    List<String> urls = new ArrayList<>();
    for (String jar : jars) {
      urls.add(new URI(null, null, jar, null).toASCIIString());
    }
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, "jsonpathcompare.Loop");
    attributes.put(Attributes.Name.CLASS_PATH, String.join(" ", urls));
    try (OutputStream out = Files.newOutputStream(Path.of("manifest.txt"))) {
      manifest.write(out);
    }
  }

  /** Answers a few queries and saves the classes that they load. The adapter runs without the archive, too. */
  private static void archiveClasses() throws IOException, InterruptedException {
    Process training = new ProcessBuilder(
        "java", "@kit/java.args", "-Xmx512m", "-XX:ArchiveClassesAtExit=adapter.jsa", "-jar", "adapter.jar")
        .redirectInput(new File("kit/setup/training.jsonl"))
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
    if (!training.waitFor(60, TimeUnit.SECONDS) || training.exitValue() != 0) {
      training.destroyForcibly().waitFor();
      Files.deleteIfExists(Path.of("adapter.jsa"));
      System.err.println("No class archive was made, so the adapter will start more slowly.");
    }
  }

  private static void run(String tool, String... args) {
    int status = ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, args);
    if (status != 0) {
      System.exit(status);
    }
  }
}
