package dev.storekey.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HttpApiTest {
  private static final Path CURRENT =
      Child.ROOT.resolve("adapters-web/src/main/resources/docs/openapi.yaml");

  @ParameterizedTest
  @MethodSource("dev.storekey.compatibility.Release#all")
  void noOperationParameterOrFieldIsGone(Release release) throws IOException {
    HttpApi released = new HttpApi(Files.readString(release.openApiDocument()));

    assertThat(released.breaksIn(new HttpApi(Files.readString(CURRENT)))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /api/v1/check:   | /api/v1/verify:                  | gone: GET /api/v1/check
      - name: scope    | - name: scopes                   | gone: GET /api/v1/check query:scope
      expires_in_days: | days:                            | gone: POST /api/v1/storefront/auth/tokens body application/json .expires_in_days
      actor_display:   | display:                         | gone: GET /api/v1/check 200 application/json .actor_display
      orphaned         | lapsed                           | gone: GET /api/v1/storefront/auth/tokens 200 application/json .tokens[] .status may be orphaned
      - name: scope    | - required: true~          name: scope | newly required: GET /api/v1/check query:scope
      """)
  void aBreakIsFound(String text, String replacement, String report) throws IOException {
    String released = Files.readString(new Release("0.1.0").openApiDocument());
    String broken = released.replace(text, replacement.replace('~', '\n'));

    assertThat(new HttpApi(released).breaksIn(new HttpApi(broken))).contains(report);
  }
}
