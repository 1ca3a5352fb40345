package dev.storekey.adapters.identity.app;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.oauth2.sdk.client.ClientMetadata;
import dev.storekey.application.port.token.AppDocuments;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import dev.storekey.domain.shared.WebAddresses;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.minidev.json.JSONObject;
import org.jspecify.annotations.Nullable;

/** Reads client metadata with the Nimbus SDK, and keeps fetched documents for a while. */
public final class FetchedAppDocuments implements AppDocuments {
  private static final Duration KEPT = Duration.ofMinutes(5);
  private static final int MAX_KEPT = 200;
  private static final int MAX_LENGTH = 16 * 1024;
  private static final int MAX_ADDRESS_LENGTH = 300;

  /**
   * The SDK is given only what Storekey uses, so that a mistake in any other field does no harm.
   */
  private static final Set<String> USED =
      Set.of("client_name", "token_endpoint_auth_method", "jwks_uri", "jwks");

  private final AppHosts hosts;
  private final Cache<ClientId, App.Description> fetched =
      Caffeine.newBuilder().maximumSize(MAX_KEPT).expireAfterWrite(KEPT).build();

  public FetchedAppDocuments(AppHosts hosts) {
    this.hosts = hosts;
  }

  @Override
  public App.Description read(String json) {
    if (json.length() > MAX_LENGTH) {
      throw invalid("must be at most 16 KiB");
    }
    try {
      Map<String, Object> fields = requireNonNullElse(JSONObjectUtils.parse(json), Map.of());
      JSONObject used = new JSONObject(fields);
      used.entrySet().removeIf(field -> !USED.contains(field.getKey()) || field.getValue() == null);
      ClientMetadata metadata = ClientMetadata.parse(used);
      return new App.Description(
          JSONObjectUtils.getString(fields, "client_id"),
          metadata.getName(),
          listIn(fields, "redirect_uris"),
          Stream.concat(
                  Stream.ofNullable(metadata.getTokenEndpointAuthMethod()).map(Object::toString),
                  listIn(fields, "token_endpoint_auth_methods_supported").stream())
              .toList(),
          keysIn(metadata));
    } catch (Refusal e) {
      throw e;
    } catch (ParseException | com.nimbusds.oauth2.sdk.ParseException | RuntimeException e) {
      throw invalid(
          "must be a JSON object with the fields of RFC 7591 ("
              + Text.clipped(String.valueOf(e.getMessage()), Text.NAME_LENGTH)
              + ")");
    }
  }

  @Override
  public Optional<App.Description> cached(ClientId id) {
    return Optional.ofNullable(fetched.getIfPresent(id));
  }

  @Override
  public App.Description fetch(ClientId id, boolean listed) {
    App.Description document = read(hosts.get(id.address(), id, listed));
    fetched.put(id, document);
    return document;
  }

  private static List<String> listIn(Map<String, Object> fields, String name)
      throws ParseException {
    List<String> texts = requireNonNullElse(JSONObjectUtils.getStringList(fields, name), List.of());
    if (texts.stream().anyMatch(Objects::isNull)) {
      throw invalid("must have only text in " + name);
    }
    return texts;
  }

  private static App.@Nullable Keys keysIn(ClientMetadata metadata) {
    if (metadata.getJWKSetURI() == null) {
      return metadata.getJWKSet() == null
          ? null
          : new App.Keys(null, metadata.getJWKSet().toString());
    }
    return new App.Keys(
        Optional.of(metadata.getJWKSetURI().toString())
            .filter(text -> text.length() <= MAX_ADDRESS_LENGTH)
            .flatMap(WebAddresses::tryParse)
            .orElseThrow(
                () ->
                    invalid(
                        "must have an https jwks_uri, of "
                            + MAX_ADDRESS_LENGTH
                            + " characters at most")),
        null);
  }

  private static Refusal invalid(String problem) {
    return Reason.INVALID_CLIENT_METADATA.because("The app's metadata " + problem + ".");
  }
}
