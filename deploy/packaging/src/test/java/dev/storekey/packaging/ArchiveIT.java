package dev.storekey.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The archive, unpacked and run as an operator would. {@code -Dstorekey.java=HOME} picks the Java.
 */
class ArchiveIT {
  private static final String JAVA =
      System.getProperty("storekey.java", System.getProperty("java.home"));
  private static final String READY = "Storekey is ready";

  private static final Path SPACED = Archive.unpack(Child.newFolder().resolve("my apps"));

  private final Path folder = Child.newFolder();
  private final int port = Child.freePort();
  private final String url = "http://127.0.0.1:" + port;
  private final Map<String, String> settings =
      new HashMap<>(Map.of("JAVA_HOME", JAVA, "STOREKEY_PORT", String.valueOf(port)));

  @Test
  void itHoldsTheProgramAndItsPapersAndNothingElse() {
    assertThat(SPACED.toFile().list())
        .containsExactlyInAnyOrder(
            "bin", "lib", "docs", "deploy", "examples", "CHANGELOG.md", "LICENSE", "README.md");
    assertThat(SPACED.resolve("bin/storekey"))
        .hasSameBinaryContentAs(Child.ROOT.resolve("bin/storekey"));
    assertThat(SPACED.resolve("docs/install.md")).isNotEmptyFile();
    assertThat(SPACED.resolve("lib/storekey-client.tgz")).isNotEmptyFile();
    assertThat(SPACED.resolve("examples/admin-app/start")).isExecutable();
  }

  @Test
  void bothProgramsKnowTheirVersion() {
    Path launcher = SPACED.resolve("bin/storekey");

    assertThat(
            List.of(output(0, launcher, "--version"), output(0, launcher, "doctor", "--version")))
        .containsOnly(Archive.RELEASE.replaceFirst("-", " ") + "\n");
  }

  @Test
  void devAndTheClientRunThroughLinksFromAPathWithSpaces() throws Exception {
    Path bin = Files.createSymbolicLink(folder.resolve("linked bin"), SPACED.resolve("bin"));
    Path launcher =
        Files.createSymbolicLink(folder.resolve("sk"), folder.relativize(bin).resolve("storekey"));
    // The cache is slow to make, and has a test of its own.
    settings.put("JAVA_OPTS", "-Xshare:auto -XX:TieredStopAtLevel=1");

    try (Child server = run(launcher, "dev").awaitOutput("Demo logins")) {
      String identity =
          post(
              "/dev/idp/token",
              "{\"grant_type\":\"password\",\"username\":\"owner@acme.test\",\"password\":\"storekey-demo\"}",
              "access_token");
      settings.put(
          "STOREKEY_TOKEN",
          post(
              "/api/v1/storefront/auth/session",
              "{\"cognito_token\":\"" + identity + "\"}",
              "session_jwt"));

      assertThat(output(0, launcher, "shops", "--url", url))
          .contains("shop.acme.test")
          .doesNotContainIgnoringCase("warning");
      assertThat(server.output().lines().findFirst().orElseThrow()).contains(READY);
      assertThat(server.output()).doesNotContainIgnoringCase("warn");
      assertThat(folder.resolve(".storekey/storekey.db")).isNotEmptyFile();
    }
  }

  @Test
  void theFirstServeMakesACacheAndUsesItAndADamagedOneDoesNoHarm(@TempDir Path temporary)
      throws IOException {
    // Outside the checkout, whose own path may be one under which Java 17 can use no cache.
    Path home = Archive.unpack(temporary);
    Path launcher = home.resolve("bin/storekey");
    Path classes = folder.resolve("classes.log");
    Path ofAnotherJava = Files.writeString(home.resolve("lib/storekey-1.jsa"), "old");
    settings.putAll(
        Map.of(
            "STOREKEY_OIDC_ISSUER",
            url + "/no-provider",
            "STOREKEY_OIDC_CLIENT_ID",
            "console",
            "JAVA_OPTS",
            "-Xlog:class+load:file=classes.log -XX:TieredStopAtLevel=1"));

    try (Child server = run(launcher, "serve").awaitOutput(READY)) {
      server.terminate();
      assertThat(server.exitCode()).isEqualTo(143);
      assertThat(server.output().lines())
          .satisfiesExactly(
              line -> assertThat(line).startsWith("Preparing Storekey"),
              line -> assertThat(line).startsWith("{").contains(READY));
    }
    assertThat(Files.readString(classes))
        .contains("dev.storekey.bootstrap.Server source: shared objects file")
        .as("every AWS client is made by this builder")
        .doesNotContain("SdkDefaultClientBuilder");
    assertThat(ofAnotherJava).doesNotExist();
    String[] lib =
        home.resolve("lib").toFile().list((any, name) -> !name.matches(".*\\.(jar|tgz)"));
    assertThat(lib).singleElement().asString().endsWith(".jsa");

    Path cache = home.resolve("lib").resolve(lib[0]);
    byte[] bytes = Files.readAllBytes(cache);
    Arrays.fill(bytes, bytes.length / 4, bytes.length / 2, (byte) 0);
    Files.delete(cache);
    Files.write(cache, bytes);
    assertThat(output(0, launcher, "serve", "--help")).startsWith("Usage: storekey");
    assertThat(Files.readString(classes)).contains("dev.storekey.bootstrap.Main source: file:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -Xss1m                              | -XX:MaxHeapSize=268435456 | -XX:+UseParallelGC
      -Xmx40m                             | -XX:MaxHeapSize=41943040  | -XX:+UseParallelGC
      -Xms300m                            | -XX:MinHeapSize=314572800 | -XX:+UseParallelGC
      -XX:+UseG1GC                        | -XX:MaxHeapSize=268435456 | -XX:+UseG1GC
      """)
  void theHeapIsBoundedUnlessTheOperatorChoosesAndTheCompilerIsLeftOn(
      String options, String heap, String collector) {
    settings.put("JAVA_OPTS", options + " -XX:+PrintCommandLineFlags");

    assertThat(output(0, SPACED.resolve("bin/storekey"), "serve", "--help"))
        .contains(heap, collector, "Usage: storekey")
        .doesNotContain("TieredStopAtLevel")
        .doesNotContainIgnoringCase("warning");
  }

  @Test
  void whatIsMissingIsNamed() throws IOException {
    Path launcher = SPACED.resolve("bin/storekey");
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Path copy = Files.copy(launcher, bin.resolve("storekey"), StandardCopyOption.COPY_ATTRIBUTES);
    assertThat(output(2, copy, "dev")).contains("lib/storekey.jar cannot be read");

    settings.put("JAVA_HOME", folder.toString());
    assertThat(output(2, launcher, "dev"))
        .contains("Java 17 or later is needed", "could not be run");

    Path java =
        Files.writeString(
            bin.resolve("java"), "#!/bin/sh\necho 'openjdk full version \"11.0.2+9\"' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    assertThat(output(2, launcher, "dev")).contains("Java 17 or later is needed", "11.0.2");
  }

  private Child run(Path launcher, String... arguments) {
    return new Child(
        folder,
        settings,
        Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments)).toList());
  }

  private String output(int exitCode, Path launcher, String... arguments) {
    Child child = run(launcher, arguments);
    assertThat(child.exitCode()).as(child.output()).isEqualTo(exitCode);
    return child.output();
  }

  private String post(String path, String json, String field)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url + path))
            .version(HttpClient.Version.HTTP_1_1)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json))
            .build();
    String reply =
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body();
    Matcher value = Pattern.compile("\"" + field + "\":\"([^\"]+)").matcher(reply);
    assertThat(value.find()).as(reply).isTrue();
    return value.group(1);
  }
}
