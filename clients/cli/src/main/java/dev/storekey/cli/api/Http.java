package dev.storekey.cli.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.storekey.network.CallFailures;
import dev.storekey.network.CertificateFile;
import dev.storekey.network.Proxies;
import dev.storekey.network.UnusableSetting;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One HTTP request. It uses {@link HttpURLConnection} because the JDK's newer client sets up TLS
 * and threads before any request, which would take most of a short command's running time.
 */
final class Http {
  private static final int CONNECT_TIMEOUT_MILLIS = 10_000;
  private static final int READ_TIMEOUT_MILLIS = 60_000;
  private static final int MAX_REPLY_BYTES = 8 * 1024 * 1024;

  private static final Set<String> PREPARED_SCHEMES = new HashSet<>();

  /** A host sets these for all of its programs, so they are mentioned only if a call fails. */
  private static final Set<String> IGNORED_SETTINGS = new LinkedHashSet<>();

  static {
    // Otherwise the JDK silently repeats a POST whose reply was lost, and a save happens twice.
    System.setProperty("sun.net.http.retryPost", "false");
  }

  private final HttpURLConnection http;

  Http(String url) throws IOException {
    URI address = URI.create(url);
    if (PREPARED_SCHEMES.add(address.getScheme())) {
      followHostSettings(address);
    }
    http = (HttpURLConnection) address.toURL().openConnection();
    http.setInstanceFollowRedirects(false);
    http.setConnectTimeout(CONNECT_TIMEOUT_MILLIS);
    http.setReadTimeout(READ_TIMEOUT_MILLIS);
    http.setRequestProperty("Accept", "application/json, application/problem+json");
    http.setRequestProperty("User-Agent", "storekey-cli");
  }

  static String noAnswer(ServerUrl server, IOException error) {
    return noAnswer(server.value(), server.value(), error);
  }

  static String noAnswer(String from, String url, IOException error) {
    String reason = CallFailures.explain(error, URI.create(url)).orElseGet(error::getMessage);
    return "No answer from "
        + from
        + ": "
        + reason
        + "."
        + IGNORED_SETTINGS.stream()
            .map(problem -> " " + problem + " It was ignored.")
            .collect(joining());
  }

  /** Certificates are loaded only for https, since that takes as long as a short command. */
  private static void followHostSettings(URI address) {
    Proxies proxies = new Proxies(System.getenv());
    proxies.install();
    IGNORED_SETTINGS.addAll(proxies.problems());
    try {
      if (address.getScheme().equalsIgnoreCase("https")) {
        CertificateFile.named(System.getenv()).ifPresent(CertificateFile::install);
      }
    } catch (UnusableSetting e) {
      IGNORED_SETTINGS.add(String.valueOf(e.getMessage()));
    }
  }

  Http as(Credential credential) {
    http.setRequestProperty("Authorization", "Bearer " + credential.reveal());
    return this;
  }

  Http withServiceKey(Credential key) {
    http.setRequestProperty("X-API-Key", key.reveal());
    return this;
  }

  Reply delete() throws IOException {
    http.setRequestMethod("DELETE");
    return receive();
  }

  /**
   * Hands over each line of a 200 as it arrives, however many there are. Any other reply is
   * returned.
   */
  Optional<Reply> getLines(Consumer<String> each) throws IOException {
    http.setRequestProperty("Accept", "*/*");
    if (http.getResponseCode() != HttpURLConnection.HTTP_OK
        || !String.valueOf(http.getContentType()).contains("ndjson")) {
      return Optional.of(receive());
    }
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(http.getInputStream(), UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        each.accept(line);
      }
    }
    return Optional.empty();
  }

  Reply post(String contentType, String body) throws IOException {
    return send("POST", contentType, body);
  }

  Reply send(String method, String contentType, String body) throws IOException {
    http.setRequestMethod(method);
    http.setRequestProperty("Content-Type", contentType);
    http.setDoOutput(true);
    try (OutputStream out = http.getOutputStream()) {
      out.write(body.getBytes(UTF_8));
    }
    return receive();
  }

  /** Sends the request, which is a GET unless another method has been set. */
  Reply receive() throws IOException {
    int status = http.getResponseCode();
    try (InputStream stream = status < 400 ? http.getInputStream() : http.getErrorStream()) {
      byte[] body = stream == null ? new byte[0] : stream.readNBytes(MAX_REPLY_BYTES);
      if (status < 300 && body.length < http.getContentLengthLong()) {
        throw new IOException("the reply was cut short");
      }
      return new Reply(
          status,
          new String(body, UTF_8),
          Duration.ofSeconds(http.getHeaderFieldInt("Retry-After", 0)));
    }
  }
}
