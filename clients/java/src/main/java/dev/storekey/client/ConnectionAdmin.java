package dev.storekey.client;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The service API's calls about one account's own identity provider. They fail as those of {@link
 * StorekeyAdmin} do.
 */
public final class ConnectionAdmin {
  private final ServiceApi api;
  private final String path;

  /**
   * An account's connection to its provider. Its secret is never given back.
   *
   * @param connectionId its id, which is part of each of its people's {@code sub}
   * @param issuer the provider's
   * @param clientId Storekey's id at the provider
   * @param domains the email domains that lead to it
   * @param subjectClaim the claim that says who a person is
   * @param defaultRole null if nobody joins just by signing in
   * @param enforce whether only its people are let in
   * @param redirectUri to be registered at the provider
   */
  public record Connection(
      String connectionId,
      String issuer,
      String clientId,
      List<String> domains,
      String subjectClaim,
      @Nullable String defaultRole,
      boolean enforce,
      String redirectUri) {
    static Connection in(JsonObject json) {
      return new Connection(
          json.text("connection_id"),
          json.text("issuer"),
          json.text("client_id"),
          json.texts("domains"),
          json.text("subject_claim"),
          json.textOrNull("default_role"),
          json.flag("enforce"),
          json.text("redirect_uri"));
    }
  }

  ConnectionAdmin(ServiceApi api, String path) {
    this.api = api;
    this.path = path;
  }

  /** The connection. */
  public Connection get() {
    return api.call("GET", path, null).read(Connection::in);
  }

  /**
   * Makes or replaces the connection, with any of {@code client_secret}, {@code client_auth},
   * {@code subject_claim}, {@code default_role} and {@code enforce}. Storekey refuses a change that
   * leaves out a field whose default would loosen or destroy something, and one that would end
   * memberships unless {@code end_memberships} is true.
   */
  public Connection put(
      String issuer, String clientId, List<String> domains, Map<String, ?> options) {
    Map<String, Object> connection = new LinkedHashMap<>(options);
    connection.putAll(
        JsonObject.with("issuer", issuer, "client_id", clientId, "domains", domains).fields());
    return api.call("PUT", path, new JsonObject(connection)).read(Connection::in);
  }

  /** Deletes the connection, which ends its people's memberships. A repeat is no error. */
  public void delete() {
    api.delete(path);
  }
}
