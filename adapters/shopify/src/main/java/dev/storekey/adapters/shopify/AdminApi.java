package dev.storekey.adapters.shopify;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.application.port.publishing.Shopify;
import dev.storekey.application.port.publishing.Shopify.CallFailed;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.Text;
import dev.storekey.upstream.Upstream;
import java.net.HttpURLConnection;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shopify's GraphQL Admin API, and its token endpoint. */
public record AdminApi(ShopifyApp app, InstantSource clock) implements Shopify {
  private static final String GRAPHQL = "/admin/api/2026-10/graphql.json";
  private static final String KEY = "search_settings";
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern TOKEN = Pattern.compile("[!-~]{1,2000}");

  private static final String READ_METAFIELD =
      """
      query($namespace: String!, $key: String!) {
        shop { id metafield(namespace: $namespace, key: $key) { compareDigest } }
      }""";

  private static final String SET_METAFIELD =
      """
      mutation($metafields: [MetafieldsSetInput!]!) {
        metafieldsSet(metafields: $metafields) { metafields { id } userErrors { code message } }
      }""";

  private static final Upstream SHOPIFY = new Upstream("Shopify", Duration.ofSeconds(15));

  @Override
  public void requireUsable(ShopDomain admin, Shopify.Credentials grant) {
    // A token refresh sends the app's secret to this domain, so it must be Shopify's and not one
    // that the merchant controls.
    if (app.origin() == null && !admin.value().endsWith(".myshopify.com")) {
      throw Refusal.invalid("shopify.domain", "must be the shop's myshopify.com domain");
    }
    if (!TOKEN.matcher(grant.access().reveal()).matches()) {
      throw Refusal.invalid("shopify.access_token", "must be one word of printable ASCII");
    }
    Secret refresh = grant.refresh();
    if (refresh != null
        && ClientCredentials.in(refresh).isEmpty()
        && (app.clientSecret() == null
            || grant.expiresAt() == null
            || !TOKEN.matcher(refresh.reveal()).matches())) {
      throw Refusal.invalid(
          "shopify.refresh_token",
          "must be a token, and needs shopify.expires_at and the server's STOREKEY_SHOPIFY_CLIENT_ID and _CLIENT_SECRET");
    }
  }

  @Override
  public Shopify.Credentials byClientCredentials(
      @Nullable String clientId, @Nullable Secret clientSecret) {
    if (clientId == null && clientSecret == null) {
      if (app.clientSecret() == null) {
        throw Refusal.invalid(
            "shopify.access_token",
            "is required, unless there are a client_id and a client_secret here or in the server's STOREKEY_SHOPIFY_CLIENT_ID and _CLIENT_SECRET");
      }
    } else if (clientId == null || !TOKEN.matcher(clientId).matches()) {
      throw Refusal.invalid(
          "shopify.client_id", "must be one word of printable ASCII, and come with client_secret");
    } else if (clientSecret == null || !TOKEN.matcher(clientSecret.reveal()).matches()) {
      throw Refusal.invalid(
          "shopify.client_secret", "must be one word of printable ASCII, and come with client_id");
    }
    return new Shopify.Credentials(
        new Secret("none-yet"),
        new ClientCredentials(clientId, clientSecret).stored(),
        Instant.ofEpochSecond(1));
  }

  @Override
  public Metafield look(ShopDomain admin, Secret access) throws CallFailed {
    JsonNode shop =
        graphql(
                admin,
                access,
                READ_METAFIELD,
                JSON.createObjectNode().put("namespace", app.namespace()).put("key", KEY))
            .path("shop");
    return new Metafield(
        text(shop, "id"), shop.path("metafield").path("compareDigest").textValue());
  }

  @Override
  public void replace(ShopDomain admin, Secret access, Metafield seen, SettingsJson settings)
      throws CallFailed {
    ObjectNode variables = JSON.createObjectNode();
    variables
        .putArray("metafields")
        .addObject()
        .put("ownerId", seen.ownerId())
        .put("namespace", app.namespace())
        .put("key", KEY)
        .put("type", "json")
        .put("value", settings.text())
        .put("compareDigest", seen.digest()); // Null means "only if never set".
    JsonNode result = graphql(admin, access, SET_METAFIELD, variables).path("metafieldsSet");
    JsonNode error = result.path("userErrors").path(0);
    if (!error.isMissingNode()) {
      throw failure(
          error.path("code").asText().equals("STALE_OBJECT")
              ? CallFailed.Kind.BUSY
              : CallFailed.Kind.REJECTED,
          error);
    }
    if (result.path("metafields").isEmpty()) {
      throw malformedReply();
    }
  }

  @Override
  public Shopify.Credentials refresh(ShopDomain admin, Secret refresh) throws CallFailed {
    Optional<ClientCredentials> own = ClientCredentials.in(refresh);
    String id = own.map(ClientCredentials::id).orElse(app.clientId());
    Secret secret = own.map(ClientCredentials::secret).orElse(app.clientSecret());
    if (id == null || secret == null) {
      throw new CallFailed(
          CallFailed.Kind.REJECTED,
          "The shop's token has expired, and STOREKEY_SHOPIFY_CLIENT_SECRET is not set.");
    }
    ObjectNode request =
        JSON.createObjectNode().put("client_id", id).put("client_secret", secret.reveal());
    if (own.isPresent()) {
      request.put("grant_type", ClientCredentials.GRANT);
    } else {
      request.put("grant_type", "refresh_token").put("refresh_token", refresh.reveal());
    }
    JsonNode reply =
        send(
            Upstream.postJson(app.address(admin, "/admin/oauth/access_token"), request.toString()),
            secret,
            refresh);
    return new Shopify.Credentials(
        new Secret(text(reply, "access_token")),
        own.isPresent() ? refresh : new Secret(text(reply, "refresh_token")),
        clock.instant().plusSeconds(reply.path("expires_in").asInt()));
  }

  private JsonNode graphql(ShopDomain admin, Secret access, String query, JsonNode variables)
      throws CallFailed {
    String body =
        JSON.createObjectNode().put("query", query).set("variables", variables).toString();
    JsonNode reply =
        send(
            Upstream.postJson(app.address(admin, GRAPHQL), body)
                .header("X-Shopify-Access-Token", access.reveal()),
            access);
    JsonNode error = reply.path("errors").path(0);
    if (error.isMissingNode()) {
      return reply.path("data");
    }
    throw failure(
        switch (error.path("extensions").path("code").asText()) {
          case "THROTTLED" -> CallFailed.Kind.BUSY;
          case "INTERNAL_SERVER_ERROR" -> CallFailed.Kind.UNREACHABLE;
          default -> CallFailed.Kind.REJECTED;
        },
        error);
  }

  private JsonNode send(HttpRequest.Builder request, Secret... sent) throws CallFailed {
    try {
      Upstream.Reply reply = SHOPIFY.send(request.header("Accept", "application/json").build());
      if (reply.status() != HttpURLConnection.HTTP_OK) {
        throw new CallFailed(kindOf(reply.status()), ErrorText.of(reply, List.of(sent)));
      }
      return JSON.readTree(reply.body());
    } catch (Refusal e) {
      throw new CallFailed(CallFailed.Kind.UNREACHABLE, e.detail());
    } catch (JsonProcessingException e) {
      throw malformedReply();
    }
  }

  private static CallFailed.Kind kindOf(int status) {
    return switch (status) {
      case 401 -> CallFailed.Kind.TOKEN_REFUSED;
      case 429 -> CallFailed.Kind.BUSY;
      default -> status >= 500 ? CallFailed.Kind.UNREACHABLE : CallFailed.Kind.REJECTED;
    };
  }

  private static String text(JsonNode json, String field) throws CallFailed {
    String text = json.path(field).textValue();
    if (text == null || !TOKEN.matcher(text).matches()) {
      throw malformedReply();
    }
    return text;
  }

  private static CallFailed failure(CallFailed.Kind kind, JsonNode error) {
    return new CallFailed(
        kind, "Shopify said: " + Text.clipped(error.path("message").asText(), Text.NAME_LENGTH));
  }

  private static CallFailed malformedReply() {
    return new CallFailed(CallFailed.Kind.UNREACHABLE, "Shopify's answer could not be understood.");
  }
}
