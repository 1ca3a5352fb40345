package dev.storekey.domain.policy;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.Text;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An OAuth client that acts for people, such as an AI agent.
 *
 * @param name what it calls itself, unless the policy describes it
 * @param isPublic whether it may ask for tokens with no proof of who it is
 */
public record App(
    ClientId id,
    String name,
    List<RedirectUri> redirects,
    @Nullable SecretHash secret,
    @Nullable Keys keys,
    boolean isPublic) {
  public static final String NO_PROOF = "none";
  public static final String BY_SIGNATURE = "private_key_jwt";
  public static final List<String> BY_SECRET = List.of("client_secret_basic", "client_secret_post");

  private static final int MAX_NAME_LENGTH = 80;
  private static final int MAX_REDIRECTS = 10;
  private static final int MAX_REDIRECTS_LENGTH = 1500;

  /** The public keys of its signatures: where they are, or else the JWKS itself. */
  public record Keys(@Nullable URI address, @Nullable String document) {}

  /**
   * What an app says of itself, in a registration or a metadata document.
   *
   * @param methods the ways in which it can prove who it is, the one that it prefers first
   */
  public record Description(
      @Nullable String clientId,
      @Nullable String name,
      List<String> redirectUris,
      List<String> methods,
      @Nullable Keys keys) {}

  public App {
    redirects = List.copyOf(redirects);
    if (redirects.isEmpty()
        || redirects.size() > MAX_REDIRECTS
        || redirects.stream().mapToInt(each -> each.text().length()).sum() > MAX_REDIRECTS_LENGTH) {
      throw Reason.INVALID_REDIRECT_URI.because(
          "redirect_uris must list from 1 to "
              + MAX_REDIRECTS
              + " addresses, of "
              + MAX_REDIRECTS_LENGTH
              + " characters in all.");
    }
    String shown = Text.withoutReordering(Text.clipped(name, MAX_NAME_LENGTH)).strip();
    name = shown.isEmpty() ? Text.clipped(redirects.get(0).host(), MAX_NAME_LENGTH) : shown;
  }

  /** An app that is known by the document at its id. Anybody can read that, so it has no secret. */
  public static App documented(ClientId id, Description document) {
    if (!id.value().equals(document.clientId())) {
      throw Reason.INVALID_CLIENT_METADATA.because(
          "The app's metadata document must have its own address as its client_id.");
    }
    boolean isPublic = document.methods().isEmpty() || document.methods().contains(NO_PROOF);
    if (!isPublic && !(document.methods().contains(BY_SIGNATURE) && document.keys() != null)) {
      throw Reason.INVALID_CLIENT_METADATA.because(
          "The app's metadata document must have the token_endpoint_auth_method none, or private_key_jwt and its keys.");
    }
    return of(id, document, null, isPublic);
  }

  /** An app that registers, and will prove who it is by {@code method}. */
  public static App registered(
      ClientId id, Description given, String method, @Nullable SecretHash secret) {
    boolean signs =
        method.equals(BY_SIGNATURE) && given.keys() != null && given.keys().address() != null;
    if (!signs && secret == null && !method.equals(NO_PROOF)) {
      throw Reason.INVALID_CLIENT_METADATA.because(
          "token_endpoint_auth_method must be none, client_secret_basic, client_secret_post, or private_key_jwt with a jwks_uri.");
    }
    return of(id, given, secret, method.equals(NO_PROOF));
  }

  /** Where to send the answer to a request that names this address, or none. */
  public RedirectUri redirectFor(@Nullable String asked) {
    Optional<RedirectUri> found =
        asked == null
            ? Optional.of(redirects.get(0)).filter(only -> redirects.size() == 1)
            : RedirectUri.tryParse(asked)
                .filter(given -> redirects.stream().anyMatch(known -> known.allows(given)));
    return found.orElseThrow(
        () ->
            Refusal.invalid(
                "redirect_uri",
                "must be one of this app's own addresses, so nothing was sent to it"));
  }

  private static App of(
      ClientId id, Description given, @Nullable SecretHash secret, boolean isPublic) {
    return new App(
        id,
        requireNonNullElse(given.name(), ""),
        given.redirectUris().stream().map(RedirectUri::parse).toList(),
        secret,
        given.keys(),
        isPublic);
  }
}
