import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Fills lib/ with the jars that dependencies.txt lists, and writes the library's version to version.txt. The library
 * is the first entry. {@code --version V} takes another release of it, and {@code --local} takes it from library/.
 * Otherwise a dependencies.lock, if there is one, says exactly which jars to take. {@code --lock} writes that file.
 */
public final class Fetch {
  private static final Path LIB = Path.of("lib").toAbsolutePath();
  private static final Path LOCAL = Path.of("library");
  private static final Path LOCK = Path.of("dependencies.lock");
  private static final String PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0";
  private static final String COPY = PLUGIN + ":copy-dependencies";
  private static final String RELOCK = "run the JVM kit's setup/Fetch.java with --lock in the adapter's folder";
  private static final String PART = "[\\w.+-]+";

  private Fetch() {}

  /** The classifier is empty for an artifact's main jar. */
  private record Artifact(String group, String name, String version, String classifier) {
    String xml(boolean alone) {
      String exclusions = "<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>"
          + "</exclusions>";
      return "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>".formatted(
          group, name, version) + "<classifier>" + classifier + "</classifier>" + (alone ? exclusions : "")
          + "</dependency>";
    }

    /** What Maven names its copy. */
    String jar() {
      return group + "." + name + "-" + version + (classifier.isEmpty() ? "" : "-" + classifier) + ".jar";
    }

    @Override
    public String toString() {
      return group + ":" + name + ":" + version + (classifier.isEmpty() ? "" : ":" + classifier);
    }
  }

  /** Runs in the adapter's built copy, or with --lock in its own folder. */
  public static void main(String[] args) throws Exception {
    List<Artifact> artifacts = readDependencies();
    if (List.of(args).contains("--lock")) {
      writeLock(artifacts);
      return;
    }
    Artifact library = artifacts.get(0);
    Files.createDirectories(LIB);
    String version;
    if (List.of(args).contains("--local")) {
      version = takeLocal(library);
      download(artifacts.subList(1, artifacts.size()), false);
    } else {
      if (args.length == 2) {
        artifacts.set(0, artifact(library.group() + ":" + library.name() + ":" + args[1], "--version"));
      }
      if (args.length == 0 && Files.exists(LOCK)) {
        downloadLocked(artifacts);
      } else {
        download(artifacts, false);
      }
      version = downloadedVersion(artifacts.get(0));
    }
    Files.writeString(Path.of("version.txt"), version);
  }

  private static List<Artifact> readDependencies() throws IOException {
    Path file = Path.of("dependencies.txt");
    List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
    List<Artifact> artifacts = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceFirst("#.*", "").strip();
      if (!line.isEmpty()) {
        artifacts.add(artifact(line, file + ":" + (i + 1)));
      }
    }
    require(!artifacts.isEmpty(), file + " must list the library, as group:artifact:version");
    return artifacts;
  }

  private static Artifact artifact(String text, String place) {
    require(text.matches(PART + "(:" + PART + "){1,2}"), place + ": expected group:artifact:version, not " + text);
    String[] parts = text.split(":");
    return new Artifact(parts[0], parts[1], parts.length == 3 ? parts[2] : "RELEASE", "");
  }

  /** Downloads artifacts, alone or with what they depend on. */
  private static void download(List<Artifact> artifacts, boolean alone) throws Exception {
    if (!artifacts.isEmpty()) {
      maven(writePom(Path.of("."), artifacts, alone), LIB, COPY);
    }
  }

  private static Path writePom(Path folder, List<Artifact> artifacts, boolean alone) throws IOException {
    return Files.writeString(folder.resolve("dependencies.pom"), """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>jsonpathcompare</groupId><artifactId>adapter</artifactId><version>0</version>
          <dependencies>%s</dependencies>
        </project>
        """.formatted(String.join("\n", artifacts.stream().map(artifact -> artifact.xml(alone)).toList())));
  }

  /** Takes the lock's jars and no others. Its "for" lines repeat dependencies.txt, so that a stale lock shows. */
  private static void downloadLocked(List<Artifact> requested) throws Exception {
    List<String> lines = Files.readAllLines(LOCK);
    List<String> lockedFor = new ArrayList<>();
    Map<Artifact, String> checksums = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceFirst("#.*", "").strip();
      if (line.startsWith("for ")) {
        lockedFor.add(line.substring("for ".length()));
      } else if (!line.isEmpty()) {
        require(line.matches(PART + "(:" + PART + "){2,3} sha256:[0-9a-f]{64}"),
            LOCK + ":" + (i + 1) + ": expected group:artifact:version sha256:CHECKSUM, not " + line);
        String[] words = line.split(" sha256:");
        String[] parts = words[0].split(":");
        checksums.put(new Artifact(parts[0], parts[1], parts[2], parts.length == 4 ? parts[3] : ""), words[1]);
      }
    }
    require(lockedFor.equals(requested.stream().map(Artifact::toString).toList()),
        LOCK + " was written for another dependencies.txt: " + RELOCK);
    download(List.copyOf(checksums.keySet()), true);
    for (var locked : checksums.entrySet()) {
      String actual = checksum(LIB.resolve(locked.getKey().jar()));
      require(actual.equals(locked.getValue()),
          "%s has the checksum %s, but %s says %s".formatted(locked.getKey(), actual, LOCK, locked.getValue()));
    }
  }

  private static void writeLock(List<Artifact> requested) throws Exception {
    Path scratch = Files.createTempDirectory("lock-");
    Path list = scratch.resolve("list.txt");
    maven(writePom(scratch, requested, false), scratch, COPY, PLUGIN + ":list", "-DoutputFile=" + list);
    List<String> lines = new ArrayList<>();
    // Maven lists group:artifact:type[:classifier]:version:scope.
    Matcher listed = Pattern.compile("(?m)^ +(P):(P):jar(?::(P))?:(P):(?:compile|runtime)".replace("P", PART))
        .matcher(Files.readString(list));
    while (listed.find()) {
      var artifact = new Artifact(
          listed.group(1), listed.group(2), listed.group(4), Objects.toString(listed.group(3), ""));
      lines.add(artifact + " sha256:" + checksum(scratch.resolve(artifact.jar())));
    }
    require(lines.size() == jars(scratch).size(), "Maven's list of dependencies does not match the jars in " + scratch);
    lines.sort(null);
    lines.addAll(0, requested.stream().map(artifact -> "for " + artifact).toList());
    lines.add(0, "# Generated. To update it, " + RELOCK + ".");
    Files.write(LOCK, lines);
    try (Stream<Path> files = Files.walk(scratch)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }

  private static String checksum(Path jar) throws Exception {
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jar)));
  }

  /** Maven names each copy group.artifact-version.jar. Another artifact's name can extend this one's. */
  private static String downloadedVersion(Artifact library) throws IOException {
    String prefix = library.group() + "." + library.name() + "-";
    List<String> versions = jars(LIB).stream().map(jar -> jar.getFileName().toString())
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length(), name.length() - ".jar".length()))
        .filter(version -> version.equals(library.version()) || version.matches("\\d.*")).toList();
    require(!versions.isEmpty(), "Maven fetched no jar for " + library.group() + ":" + library.name());
    return versions.get(0);
  }

  /** A project is packaged and never installed, so that it cannot shadow a release in the user's repository. */
  private static String takeLocal(Artifact library) throws Exception {
    List<Path> jars = List.of(LOCAL);
    if (Files.isDirectory(LOCAL)) {
      require(Files.exists(LOCAL.resolve("pom.xml")), "the local library must be a jar, or a folder with a pom.xml");
      maven(LOCAL.resolve("pom.xml"), LIB, "-Dmaven.test.skip=true", "clean", "package", COPY);
      jars = jars(LOCAL).stream().filter(jar -> jar.getParent().endsWith("target"))
          .filter(jar -> !jar.getFileName().toString().matches("original-.*|.*-(sources|javadoc|tests)\\.jar"))
          .toList();
      require(!jars.isEmpty(), "`mvn package` left no jar in the local library's target folder");
    }
    String version = "local";
    for (int i = 0; i < jars.size(); i++) {
      // The name sorts before any group's, so these classes win over a release that a dependency brings.
      Path copy = Files.copy(jars.get(i), LIB.resolve("0-local-" + i + ".jar"));
      version = recordedVersion(copy, library, version);
    }
    return version;
  }

  private static String recordedVersion(Path path, Artifact library, String fallback) throws IOException {
    try (JarFile jar = new JarFile(path.toFile())) {
      var entry = jar.getEntry("META-INF/maven/" + library.group() + "/" + library.name() + "/pom.properties");
      Properties properties = new Properties();
      if (entry != null) {
        properties.load(jar.getInputStream(entry));
      }
      return properties.getProperty("version", fallback);
    } catch (java.util.zip.ZipException error) {
      require(false, "the local library is not a jar: " + error.getMessage());
      throw error;
    }
  }

  private static List<Path> jars(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  private static void maven(Path pom, Path output, String... goals) throws Exception {
    List<String> command = new ArrayList<>(List.of(File.separatorChar == '/' ? "mvn" : "mvn.cmd",
        "--batch-mode", "--quiet", "--file", pom.toString(),
        "-DoutputDirectory=" + output, "-DincludeScope=runtime", "-Dmdep.prependGroupId=true"));
    // It is set for the JDK that --install fetched.
    String repository = System.getenv("JSONPATH_COMPARE_MAVEN_REPOSITORY");
    if (repository != null) {
      command.add("-Dmaven.repo.local=" + repository);
      command.addAll(systemTrust());
    }
    command.addAll(List.of(goals));
    ProcessBuilder maven = new ProcessBuilder(command).inheritIO();
    maven.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (theirs, ours) -> ours + " " + theirs);
    require(maven.start().waitFor() == 0, "Maven failed on " + pom);
  }

  /** Flags to trust what the system trusts, such as a company's proxy. A JDK from outside it has a list of its own. */
  private static List<String> systemTrust() throws Exception {
    var bundle = Stream.of(System.getenv("SSL_CERT_FILE"), "/etc/ssl/certs/ca-certificates.crt",
        "/etc/pki/tls/certs/ca-bundle.crt").filter(path -> path != null && new File(path).isFile()).findFirst();
    if (bundle.isEmpty()) {
      return List.of();
    }
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    Path file = Path.of("trusted.jks").toAbsolutePath();
    try (var in = Files.newInputStream(Path.of(bundle.get())); var out = Files.newOutputStream(file)) {
      for (var certificate : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        store.setCertificateEntry("system-" + store.size(), certificate);
      }
      store.store(out, new char[0]);
    }
    return List.of("-Djavax.net.ssl.trustStore=" + file, "-Djavax.net.ssl.trustStoreType=JKS");
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      System.err.println(message);
      System.exit(1);
    }
  }
}
