package dev.storekey.testing.standin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElseGet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.host.StubServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** A stand-in for one shop's Admin API, with its conditional writes and its rotating tokens. */
public final class ShopifyMock implements AutoCloseable {
  public static final StubServer.Answer THROTTLED =
      answer(200, "{'errors':[{'message':'Throttled','extensions':{'code':'THROTTLED'}}]}");

  private static final ObjectMapper JSON = new ObjectMapper();

  public final StubServer server = new StubServer();

  /** Every value that the metafield has had. */
  public final List<String> values = new CopyOnWriteArrayList<>();

  /** Answers to give in place of the next proper ones. */
  public final Queue<StubServer.Answer> failures = new ConcurrentLinkedQueue<>();

  /** Runs when a write has arrived, and before it is looked at. */
  public volatile Runnable beforeWrite = () -> {};

  /** The good tokens are {@code access-n} and {@code refresh-n}. */
  public volatile int generation;

  public volatile boolean accessTokenLapsed;

  public ShopifyMock() {
    server.on(
        "/admin/api/2026-10/graphql.json",
        call -> requireNonNullElseGet(failures.poll(), () -> graphql(call)));
    server.on("/admin/oauth/access_token", call -> refresh(parse(call.body())));
  }

  @Override
  public void close() {
    server.close();
  }

  private StubServer.Answer graphql(StubServer.Request call) {
    if (accessTokenLapsed
        || !("access-" + generation).equals(call.headers().getFirst("X-Shopify-Access-Token"))) {
      return answer(401, "{'errors':'Invalid API key or access token'}");
    }
    JsonNode request = parse(call.body());
    if (!request.get("query").asText().contains("metafieldsSet")) {
      String digest = digest();
      return answer(
          200,
          "{'data':{'shop':{'id':'gid://shopify/Shop/1','metafield':"
              + (digest == null ? "null" : "{'compareDigest':'" + digest + "'}")
              + "}}}");
    }
    beforeWrite.run();
    return set(request.at("/variables/metafields/0"));
  }

  private synchronized StubServer.Answer set(JsonNode field) {
    boolean wellFormed =
        Stream.of("ownerId", "namespace", "key", "type")
            .map(name -> field.path(name).asText())
            .toList()
            .equals(List.of("gid://shopify/Shop/1", "storekey", "search_settings", "json"));
    if (!wellFormed
        || !field.get("value").isTextual()
        || field.get("value").asText().getBytes(UTF_8).length > 128_000) {
      return userError("INVALID_VALUE");
    }
    if (field.has("compareDigest")
        && !Objects.equals(field.get("compareDigest").textValue(), digest())) {
      return userError("STALE_OBJECT");
    }
    values.add(field.get("value").asText());
    return answer(
        200,
        "{'data':{'metafieldsSet':{'metafields':[{'id':'gid://shopify/Metafield/1'}],'userErrors':[]}}}");
  }

  private synchronized StubServer.Answer refresh(JsonNode request) {
    boolean own = request.path("grant_type").asText().equals("client_credentials");
    String secret = request.path("client_secret").asText();
    if (!secret.equals(request.path("client_id").asText() + "-secret")) {
      return answer(
          400,
          "{'error':'invalid_client','error_description':'The secret " + secret + " is wrong'}");
    }
    if (!own && !request.path("refresh_token").asText().equals("refresh-" + generation)) {
      return answer(401, "{'error':'invalid_request'}");
    }
    int next = generation + 1;
    generation = next;
    accessTokenLapsed = false;
    if (own) {
      return answer(
          200,
          "{'access_token':'access-" + next + "','scope':'write_metafields','expires_in':86399}");
    }
    return answer(
        200,
        "{'access_token':'access-"
            + next
            + "','refresh_token':'refresh-"
            + next
            + "','expires_in':3600}");
  }

  private synchronized String digest() {
    return values.isEmpty() ? null : new Secret(values.get(values.size() - 1)).hash().hex();
  }

  private static StubServer.Answer userError(String code) {
    return answer(
        200,
        "{'data':{'metafieldsSet':{'metafields':[],'userErrors':[{'code':'"
            + code
            + "','message':'"
            + code
            + "'}]}}}");
  }

  private static StubServer.Answer answer(int status, String body) {
    return new StubServer.Answer(status, body.replace('\'', '"'));
  }

  private static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
