package dev.storekey.cli;

import static dev.storekey.cli.StubServer.reply;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** A user with no token in the environment, and a stub that speaks OAuth. */
abstract class OAuthFixture extends CliFixture {
  static final String START = "POST /oauth/device_authorization";
  static final String GRANT = "POST /oauth/token";
  static final String REVOKE = "POST /oauth/revoke";
  static final String ME = "GET /auth/me";
  static final String DEVICE_CODE = "the-secret-device-code";
  static final StubServer.Answer HANG_UP = HttpExchange::close;

  @BeforeEach
  void withNoToken() {
    environment.remove("STOREKEY_TOKEN");
    environment.put("HOSTNAME", "laptop");
    speakOAuth(server);
  }

  static void speakOAuth(StubServer stub) {
    stub.on(
        START,
        200,
        """
        {"device_code":"%s","user_code":"WDJB-MJHT","verification_uri":"https://auth.test/device",
         "verification_uri_complete":"https://auth.test/device?user_code=WDJB-MJHT","expires_in":120,"interval":2}
        """
            .formatted(DEVICE_CODE));
    stub.inTurn(GRANT, token(1), token(2), token(3));
    stub.on(REVOKE, 200, "");
    stub.on(ME, 200, "{\"actor_id\":\"a\"}");
  }

  static StubServer.Answer token(int number) {
    return reply(
        200,
        """
        {"access_token":"secret-token-%d","token_type":"Bearer","expires_in":900,"scope":"settings:read",
         "token_id":"t%d","account_id":"acme","shops":["shop.acme.test"]}
        """
            .formatted(number, number));
  }

  static StubServer.Answer error(int status, String code, String description) {
    return reply(
        status, "{\"error\":\"" + code + "\",\"error_description\":\"" + description + "\"}");
  }

  static StubServer.Answer error(String code) {
    return error(400, code, "No.");
  }

  static String mode(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }

  Path credentials() {
    return folder.resolve(".config/storekey/credentials.json");
  }

  /** The credential that a command sends now. */
  String bearer() {
    Outcome outcome = run("whoami");
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    List<StubServer.Request> asked = server.asked(ME);
    return asked.get(asked.size() - 1).authorization().replace("Bearer ", "");
  }
}
