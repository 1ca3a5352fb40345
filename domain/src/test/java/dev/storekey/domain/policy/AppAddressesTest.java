package dev.storekey.domain.policy;

import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ResourceUri;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AppAddressesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "javascript://a/%0aalert(1)",
        "JavaScript:alert(1)",
        "data:text/html,x",
        "file:///tmp/x",
        "http://app.test/cb",
        "http://localhost.app.test/cb",
        "http://localhost@app.test/",
        "https://app.test/cb#x",
        "https://a@app.test/",
        "/cb",
        "https:///cb",
        "https://äpp.test/",
        "x-safari-https://app.test/",
        "googlechrome://app.test/",
        "https://app.test/?code=1",
        "https://app.test/?%63ode=1",
        "a-browser://open?url=https://app.test",
        "https://app.test\\@b.test/",
        ""
      })
  void anAddressThatCouldSendACodeAstrayIsRefused(String text) {
    assertRefused(Reason.INVALID_REDIRECT_URI, () -> RedirectUri.parse(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          http://localhost/callback      | http://localhost:53211/callback      | true
          http://127.0.0.1:33418/        | http://127.0.0.1:5/                  | true
          http://[::1]/cb                | http://[::1]:9/cb                    | true
          cursor://cursor.mcp/oauth/back | cursor://cursor.mcp/oauth/back       | true
          com.example.app:/back          | com.example.app:/back                | true
          https://app.test/cb?a=1        | https://app.test/cb?a=1              | true
          http://localhost/callback      | http://127.0.0.1/callback            | false
          http://localhost/callback      | http://localhost:1/callback/../other | false
          http://localhost/callback      | http://localhost:1/callback?next=x   | false
          https://localhost/cb           | https://localhost:8443/cb            | false
          https://app.test/cb            | https://app.test:8443/cb             | false
          https://app.test/cb            | https://app.test/cb/                 | false
          https://app.test/cb            | https://app.test.other.test/cb       | false
          """)
  void onlyALoopbackAddressesPortMayDiffer(String registered, String asked, boolean allowed) {
    App app =
        new App(
            new ClientId("app"), "App", List.of(RedirectUri.parse(registered)), null, null, true);

    assertThat(Refusal.orEmpty(() -> app.redirectFor(asked)).map(RedirectUri::text))
        .isEqualTo(Optional.of(asked).filter(any -> allowed));
  }

  @ParameterizedTest
  @CsvSource({
    "https://api.test/,https://api.test",
    "HTTPS://API.test:443/Mcp,https://api.test/Mcp",
    "http://api.test:80/mcp/,http://api.test/mcp/",
    "http://api.test:8080,http://api.test:8080",
    "https://api.test/mcp#x,",
    "https://api.test/?a=1,",
    "api.test,",
    "https://a@api.test,",
    "https://api.test/\"x,"
  })
  void aResourceHasOneSpelling(String given, String expected) {
    assertThat(ResourceUri.tryParse(given).map(ResourceUri::value))
        .isEqualTo(Optional.ofNullable(expected));
  }

  @Test
  void aNameCannotReorderTheTextAroundItAndAMissingOneIsTheHost() {
    List<RedirectUri> redirects = List.of(RedirectUri.parse("https://app.test/cb"));

    assertThat(
            Stream.of("A\u202Epp\n", " ")
                .map(
                    name -> new App(new ClientId("app"), name, redirects, null, null, true).name()))
        .containsExactly("App", "app.test");
  }
}
