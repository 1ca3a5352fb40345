package dev.storekey.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JavaApiIT {
  /** Replies that have gained fields. Only a program that makes one itself has to change. */
  private static final List<String> IN_THE_CHANGELOG =
      List.of(
          "dev.storekey.client.AccountAdmin$Invite constructor: CONSTRUCTOR_REMOVED",
          "dev.storekey.client.AccountAdmin$Member constructor: CONSTRUCTOR_REMOVED");

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.storekey.compatibility.Release#withClientLibraries")
  void noPublicTypeOfAClientLibraryBreaks(Release release) {
    List<Path> current = release.jars().stream().map(release::successorOf).toList();

    assertThat(current).hasSize(3).allMatch(Files::isRegularFile);
    assertThat(JavaApi.breaksBetween(release.jars(), current)).isSubsetOf(IN_THE_CHANGELOG);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      public class Api {}                     | class Api {}                                | CLASS_LESS_ACCESSIBLE
      public interface Api { void a(); }      | public interface Api {}                     | METHOD_REMOVED
      public interface Api { int a(); }       | public interface Api { long a(); }          | METHOD_RETURN_TYPE_CHANGED
      public interface Api { void a(); }      | public interface Api { void a(); int b(); } | METHOD_ADDED_TO_INTERFACE
      public @interface Api {}                | public @interface Api { int a(); }          | METHOD_ABSTRACT_ADDED_TO_CLASS
      public record Api(int a) {}             | public record Api(int a, int b) {}          | CONSTRUCTOR_REMOVED
      public enum Api { A, B }                | public enum Api { A }                       | FIELD_REMOVED
      public class Api implements Cloneable {} | public class Api {}                        | INTERFACE_REMOVED
      """)
  void aBreakIsFound(String released, String current, String change) throws IOException {
    assertThat(JavaApi.breaksBetween(jarOf(released), jarOf(current)))
        .anyMatch(line -> line.endsWith(change));
  }

  @Test
  void aNewDefaultMethodIsNoBreak() throws IOException {
    assertThat(
            JavaApi.breaksBetween(
                jarOf("public interface Api { void a(); }"),
                jarOf("public interface Api { void a(); default void b() {} }")))
        .isEmpty();
  }

  private List<Path> jarOf(String declaration) throws IOException {
    Path module = Files.createTempDirectory(folder, "module");
    Path source = Files.writeString(module.resolve("Api.java"), "package sample; " + declaration);
    Path jar = module.resolve("api.jar");
    run("javac", "-proc:none", "-d", module.toString(), source.toString());
    run("jar", "--create", "--file", jar.toString(), "-C", module.toString(), "sample");
    return List.of(jar);
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
