package dev.storekey.cli.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.json.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;

/**
 * Sends requests with the credential. It uses {@link HttpURLConnection} because the newer client
 * sets up TLS and threads before any request, which a short-lived command would mostly wait for.
 */
final class Connection {
  private static final int CONNECT_TIMEOUT_MILLIS = 10_000;
  private static final int READ_TIMEOUT_MILLIS = 60_000;
  private static final int MAX_REPLY_BYTES = 8 * 1024 * 1024;

  static {
    // Otherwise the JDK silently repeats a POST whose reply was lost, and a save happens twice.
    System.setProperty("sun.net.http.retryPost", "false");
  }

  private final ServerUrl server;
  private final Credential credential;

  Connection(ServerUrl server, Credential credential) {
    this.server = server;
    this.credential = credential;
  }

  JsonObject get(Route route) {
    try {
      return receive(open(route)).orThrow(server);
    } catch (IOException e) {
      throw Failure.unavailable(
          noAnswer(e), "Is the server running, and is --url or STOREKEY_URL right?");
    }
  }

  JsonObject post(Route route, JsonObject body) {
    try {
      HttpURLConnection http = open(route);
      http.setRequestMethod("POST");
      http.setRequestProperty("Content-Type", "application/json");
      http.setDoOutput(true);
      try (OutputStream out = http.getOutputStream()) {
        out.write(JsonWriter.compact(body).getBytes(UTF_8));
      }
      return receive(http).orThrow(server);
    } catch (IOException e) {
      throw Failure.unavailable(
          noAnswer(e),
          "The change may have been made. See 'storekey settings history' before you repeat it.");
    }
  }

  private HttpURLConnection open(Route route) throws IOException {
    HttpURLConnection http =
        (HttpURLConnection) URI.create(server.value() + route.value()).toURL().openConnection();
    http.setInstanceFollowRedirects(false);
    http.setConnectTimeout(CONNECT_TIMEOUT_MILLIS);
    http.setReadTimeout(READ_TIMEOUT_MILLIS);
    http.setRequestProperty("Authorization", credential.revealAsHeader());
    http.setRequestProperty("Accept", "application/json, application/problem+json");
    http.setRequestProperty("User-Agent", "storekey-cli");
    return http;
  }

  private static Reply receive(HttpURLConnection http) throws IOException {
    int status = http.getResponseCode();
    try (InputStream stream = status < 400 ? http.getInputStream() : http.getErrorStream()) {
      byte[] body = stream == null ? new byte[0] : stream.readNBytes(MAX_REPLY_BYTES);
      if (status < 300 && body.length < http.getContentLengthLong()) {
        throw new IOException("the reply was cut short");
      }
      return new Reply(status, new String(body, UTF_8));
    }
  }

  private String noAnswer(IOException error) {
    String reason = error instanceof UnknownHostException ? "unknown host" : error.getMessage();
    return "No answer from " + server.value() + ": " + reason + ".";
  }
}
