package dev.storekey.bootstrap.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.Webhook;
import dev.storekey.testing.host.StubServer;
import java.net.http.HttpHeaders;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;

/** A platform's endpoint for webhooks, which verifies each with the standard's own library. */
public final class Receiver implements AutoCloseable {
  private static final String SECRET =
      "whsec_"
          + Base64.getEncoder().encodeToString("a test's secret of thirty-two b.".getBytes(UTF_8));

  /** Gives the status for an event. It may take its time. */
  public volatile ToIntFunction<JsonNode> answer = any -> 204;

  private final StubServer server = new StubServer();
  private final List<JsonNode> accepted = new CopyOnWriteArrayList<>();

  public Receiver() {
    server.on("/hook", this::receive);
  }

  public Map<String, String> settings() {
    return Map.of(
        "STOREKEY_WEBHOOK_URL", server.url() + "/hook", "STOREKEY_WEBHOOK_SECRETS", SECRET);
  }

  /** The {@code seq} and type of each of the account's events, in order, less immediate repeats. */
  public List<String> eventsOf(String account) {
    List<String> events = new ArrayList<>();
    for (JsonNode event : accepted) {
      String text = event.at("/data/seq") + " " + event.get("type").asText();
      if (event.at("/data/account_id").asText().equals(account)
          && (events.isEmpty() || !events.get(events.size() - 1).equals(text))) {
        events.add(text);
      }
    }
    return events;
  }

  @Override
  public void close() {
    server.close();
  }

  private StubServer.Answer receive(StubServer.Request post) {
    try {
      new Webhook(SECRET)
          .verify(post.body(), HttpHeaders.of(post.headers(), (name, value) -> true));
    } catch (Exception e) {
      return new StubServer.Answer(401, "");
    }
    JsonNode event = Json.read(post.body());
    int status = answer.applyAsInt(event);
    if (status == 204) {
      accepted.add(event);
    }
    return new StubServer.Answer(status, "");
  }
}
