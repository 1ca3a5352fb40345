package dev.storekey.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.adapters.local.DemoData;
import dev.storekey.bootstrap.backup.TempFolder;
import dev.storekey.bootstrap.logging.Logging;
import dev.storekey.bootstrap.settings.Environment;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.Variables;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/**
 * Starts a throwaway server, signs in to it and stops. The launcher runs this so that the JVM can
 * record which classes to cache for a fast start. It reads none of the operator's settings or data.
 */
public final class TrainingRun {
  private static final int READ_TIMEOUT_MILLIS = 60_000;

  private static final String POLICY =
      """
      rules:
        - methods: [GET]
          path: "/shops/{shop}/**"
          scopes: ["settings:read"]
      """;

  private TrainingRun() {}

  public static void main(String[] arguments) throws IOException {
    Main.commandLine().parseArgs("serve");
    try (TempFolder temp = TempFolder.in(Path.of(System.getProperty("java.io.tmpdir")));
        Server server = new Server()) {
      signInAndCheck(
          FreePort.startServer(port -> start(server, settings(temp, port)), server::close));
      LoggerFactory.getLogger(TrainingRun.class).info("The training run is over");
    }
    System.exit(0);
  }

  private static Settings settings(TempFolder temp, int port) throws IOException {
    return Settings.read(
        new Variables(
            Map.of(
                Setting.STOREKEY_DATA_DIR.name(),
                temp.file("data").toString(),
                Setting.STOREKEY_POLICY_FILE.name(),
                Files.writeString(temp.file("policy.yaml"), POLICY).toString(),
                Setting.STOREKEY_PORT.name(),
                String.valueOf(port))),
        /* devCommand= */ true);
  }

  private static URI start(Server server, Settings settings) {
    // Log as production does, so that the JSON logging classes are recorded too.
    Logging.configure(new Environment("prod", /* devCommand= */ false), settings.logLevel());
    server.start(settings);
    return settings.listen().publicUrl();
  }

  private static void signInAndCheck(URI url) throws IOException {
    send(url.resolve("/health/readiness"), Map.of(), "");
    String identity =
        field(
            "access_token",
            send(
                url.resolve("/dev/idp/token"),
                Map.of(),
                "grant_type=password&username=%s&password=%s"
                    .formatted(DemoData.PEOPLE.get(0).email().value(), DemoData.PASSWORD)));
    String session =
        field(
            "session_jwt",
            send(
                url.resolve("/api/v1/storefront/auth/session"),
                Map.of("Content-Type", "application/json"),
                "{\"cognito_token\":\"" + identity + "\"}"));
    String token =
        field(
            "token",
            send(
                url.resolve("/api/v1/storefront/auth/tokens"),
                Map.of("Content-Type", "application/json", "Authorization", "Bearer " + session),
                "{\"name\":\"Training\",\"scopes\":[\"settings:read\"],\"shops\":[\"*\"]}"));
    for (String credential : List.of(session, token)) {
      send(
          url.resolve("/api/v1/check?scope=settings:read"),
          Map.of("Accept", "*/*", "Authorization", "Bearer " + credential),
          "");
    }
    send(url.resolve("/oauth/revoke"), Map.of(), "token=" + token);
  }

  /** A POST if there is a body, and otherwise a GET. Any reply but a success throws. */
  private static String send(URI url, Map<String, String> headers, String body) throws IOException {
    URLConnection connection = url.toURL().openConnection(java.net.Proxy.NO_PROXY);
    connection.setReadTimeout(READ_TIMEOUT_MILLIS);
    headers.forEach(connection::setRequestProperty);
    if (!body.isEmpty()) {
      connection.setDoOutput(true);
      connection.getOutputStream().write(body.getBytes(UTF_8));
    }
    try (InputStream reply = connection.getInputStream()) {
      return new String(reply.readAllBytes(), UTF_8);
    }
  }

  private static String field(String name, String json) throws IOException {
    Matcher field = Pattern.compile("\"" + name + "\":\"([^\"]+)").matcher(json);
    if (!field.find()) {
      throw new IOException("The reply has no " + name);
    }
    return field.group(1);
  }
}
