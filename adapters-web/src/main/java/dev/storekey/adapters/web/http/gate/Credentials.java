package dev.storekey.adapters.web.http.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.adapters.web.http.input.Secrets;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpHeaders;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the credentials in a request's headers. No message here repeats what was sent. */
public final class Credentials {

  static final String SERVICE_KEY = "X-API-Key";

  private Credentials() {}

  public static Secret bearer(HttpHeaders headers) {
    return authorization(headers, "Bearer")
        .map(Secrets::tidied)
        .orElseThrow(
            () ->
                Reason.AUTHENTICATION_REQUIRED.because(
                    "Send a credential, as \"Authorization: Bearer ...\"."));
  }

  /**
   * The service key from {@code X-API-Key} or, for clients that cannot set a header, from the HTTP
   * Basic password. A password is returned both as sent and form-decoded.
   */
  static Secret[] serviceKey(HttpHeaders headers) {
    Optional<List<String>> candidates =
        single(headers, SERVICE_KEY)
            .map(List::of)
            .or(
                () ->
                    authorization(headers, "Basic")
                        .map(Credentials::password)
                        .map(Credentials::rawAndDecoded));
    if (candidates.isPresent()) {
      return allTidied(candidates.get());
    }
    Reason reason =
        headers.contains(HttpHeaders.AUTHORIZATION)
            ? Reason.SERVICE_KEY_REQUIRED
            : Reason.AUTHENTICATION_REQUIRED;
    throw reason.because("Send a service key in X-API-Key. No session or token may do this.");
  }

  /**
   * Everything that an OAuth client may mean as its secret. Libraries send it in the header, in the
   * form or in both (RFC 6749, section 2.3.1), or as a Bearer (RFC 7662, section 2.1).
   */
  public static Secret[] clientSecret(HttpHeaders headers, List<String> inForm) {
    List<String> candidates = new ArrayList<>();
    single(headers, SERVICE_KEY).ifPresent(candidates::add);
    authorization(headers, "Basic")
        .ifPresent(basic -> candidates.addAll(rawAndDecoded(password(basic))));
    authorization(headers, "Bearer").ifPresent(candidates::add);
    if (!inForm.isEmpty()) {
      candidates.add(inForm.get(0));
    }
    if (candidates.isEmpty()) {
      throw Reason.AUTHENTICATION_REQUIRED.because("Send a service key as the client's secret.");
    }
    return allTidied(candidates);
  }

  /** The user's name in a Basic header, which an OAuth client fills with its id. */
  public static Optional<String> basicUser(HttpHeaders headers) {
    return authorization(headers, "Basic").map(basic -> decoded(basic).replaceFirst("(?s):.*", ""));
  }

  /** The same for an app, whose id may be an address and so is form-encoded. */
  public static Optional<String> basicClient(HttpHeaders headers) {
    return basicUser(headers)
        .map(Credentials::rawAndDecoded)
        .map(readings -> readings.get(readings.size() - 1));
  }

  /** Everything that an app may mean as its secret. A public one has none. */
  public static List<Secret> appSecrets(HttpHeaders headers, List<String> inForm) {
    return Stream.concat(
            authorization(headers, "Basic").stream()
                .flatMap(basic -> rawAndDecoded(password(basic)).stream()),
            inForm.stream().limit(1))
        .map(Secrets::tidied)
        .toList();
  }

  /** RFC 9110, section 11.4: the scheme is case-insensitive, and followed by one or more spaces. */
  private static Optional<String> authorization(HttpHeaders headers, String scheme) {
    int end = scheme.length();
    return single(headers, HttpHeaders.AUTHORIZATION)
        .filter(value -> value.regionMatches(true, 0, scheme, 0, end))
        .filter(value -> value.length() > end && Character.isWhitespace(value.charAt(end)))
        .map(value -> value.substring(end));
  }

  /**
   * A header's only value. A repeated header is refused, since a proxy in front of Storekey and an
   * API behind it might pick different values.
   */
  private static Optional<String> single(HttpHeaders headers, String name) {
    List<String> values = headers.getAll(name);
    if (values.size() > 1) {
      throw Reason.INVALID_CREDENTIAL.because("Send one " + name + " header, not several.");
    }
    return values.isEmpty() || values.get(0).isBlank()
        ? Optional.empty()
        : Optional.of(values.get(0).strip());
  }

  /**
   * The password both as sent and form-decoded, since OAuth clients form-encode it (RFC 6749,
   * section 2.3.1) and other clients do not.
   */
  private static List<String> rawAndDecoded(String password) {
    try {
      return List.of(password, URLDecoder.decode(password, UTF_8));
    } catch (IllegalArgumentException e) {
      return List.of(password);
    }
  }

  private static Secret[] allTidied(List<String> sent) {
    Secret[] secrets = new Secret[sent.size()];
    Arrays.setAll(secrets, i -> Secrets.tidied(sent.get(i)));
    return secrets;
  }

  private static String password(String basic) {
    String pair = decoded(basic);
    return pair.substring(pair.indexOf(':') + 1);
  }

  private static String decoded(String basic) {
    try {
      return new String(Base64.getDecoder().decode(basic.strip()), UTF_8);
    } catch (IllegalArgumentException e) {
      throw Reason.INVALID_CREDENTIAL.because("The Basic credentials are not base64.");
    }
  }
}
