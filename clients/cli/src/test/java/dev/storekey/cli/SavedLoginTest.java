package dev.storekey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedLoginTest extends OAuthFixture {
  @Test
  void onlyItsOwnerCanReadItWhateverTheModesWere() throws IOException {
    Path home = Files.createDirectories(credentials().getParent());
    Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxr-xr-x"));
    Files.setPosixFilePermissions(
        Files.writeString(credentials(), "{}"), PosixFilePermissions.fromString("rw-r--r--"));

    run("login");

    assertThat(mode(credentials())).isEqualTo("rw-------");
    assertThat(mode(home)).isEqualTo("rwx------");
  }

  @Test
  void onlyAnAbsoluteXdgConfigHomeMovesIt() {
    environment.put("XDG_CONFIG_HOME", folder.resolve("xdg").toString());
    run("login");
    assertThat(folder.resolve("xdg/storekey/credentials.json")).exists();
    assertThat(credentials()).doesNotExist();

    environment.put("XDG_CONFIG_HOME", "relative");
    run("login");
    assertThat(credentials()).exists();
  }

  @Test
  void aFolderThatCannotBeMadeIsFoundBeforeAnybodyApproves() throws IOException {
    environment.put("XDG_CONFIG_HOME", file("in the way"));

    assertThat(run("login").err()).contains("Cannot keep files in", "Set XDG_CONFIG_HOME");
    assertThat(server.requests).isEmpty();
  }

  @Test
  void eachServerGetsOnlyItsOwnTokenAndTheLastIsTheDefault() throws IOException {
    environment.remove("STOREKEY_URL");
    try (StubServer other = new StubServer()) {
      speakOAuth(other);
      other.on(GRANT, token(9));
      run("login", "--url", server.url().replace("http", "HTTP") + "/");
      assertThat(bearer()).isEqualTo("secret-token-1");
      assertThat(run("whoami", "--url", other.url()).err())
          .contains("no credential", "storekey login --url " + other.url());
      assertThat(other.requests).isEmpty();

      run("login", "--url", other.url());
      run("whoami");
      assertThat(other.asked(ME))
          .extracting(StubServer.Request::authorization)
          .containsExactly("Bearer secret-token-9");

      run("logout");
      assertThat(run("whoami").err()).contains("no credential for " + other.url());
      environment.put("STOREKEY_URL", server.url());
      assertThat(bearer()).isEqualTo("secret-token-1");
      assertThat(server.asked(REVOKE)).isEmpty();
    }
  }

  @Test
  void anExpiredOneIsNotSent() {
    run("login");
    time.pass(Duration.ofMinutes(15));

    Outcome outcome = run("whoami");

    assertThat(outcome.exit()).isEqualTo(3);
    assertThat(outcome.err()).contains("expired at 2026-01-01T00:15:02Z", "storekey login");
    assertThat(server.asked(ME)).isEmpty();
  }

  @Test
  void aRefusalPointsToLogin() {
    run("login");
    server.on(ME, 401, "{\"code\":\"credential_revoked\",\"detail\":\"Not secret-token-1\"}");
    lacks("GET /shops", "settings:read");

    assertThat(run("whoami").err())
        .contains("Not [redacted]", "storekey login")
        .doesNotContain("Mint");
    assertThat(run("shops").err()).contains("storekey login", "--scope");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{\"logins\":{\"URL\":{\"access_token\":\"secret-tok",
        "{\"logins\":[]}",
        "{\"logins\":{\"URL\":{\"access_token\":\"secret-token\",\"expires_at\":\"soon\"}}}"
      })
  void aDamagedFileIsNamedAndLeftAlone(String template) throws IOException {
    String content = template.replace("URL", server.url());
    Files.createDirectories(credentials().getParent());
    Files.writeString(credentials(), content);

    for (String command : List.of("whoami", "login", "logout")) {
      Outcome outcome = run(command);
      assertThat(outcome.exit()).isEqualTo(2);
      assertThat(outcome.err())
          .contains(credentials() + " is damaged")
          .doesNotContain("secret-tok");
    }
    assertThat(credentials()).hasContent(content);
    assertThat(server.requests).isEmpty();
    environment.put("STOREKEY_TOKEN", TOKEN);
    assertThat(bearer()).isEqualTo(TOKEN);
  }
}
