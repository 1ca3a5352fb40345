package dev.storekey.adapters.webhooks;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.application.port.webhook.WebhookReceiver;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.WebhookEvent;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.upstream.Upstream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.InstantSource;
import java.util.List;

/**
 * Posts an event with one signature for each secret. Any 2xx accepts it, and a redirect is a
 * failure.
 */
public record WebhookEndpoint(URI url, List<SigningSecret> secrets, InstantSource clock)
    implements WebhookReceiver {
  private static final Upstream RECEIVER = new Upstream("The receiver", TIMEOUT);

  @Override
  public void post(WebhookEvent event) {
    String id = event.id();
    String now = String.valueOf(clock.instant().getEpochSecond());
    String body = bodyOf(event);
    HttpRequest request =
        Upstream.postJson(url, body)
            .header("webhook-id", id)
            .header("webhook-timestamp", now)
            .header(
                "webhook-signature",
                secrets.stream()
                    .map(secret -> secret.sign(id + "." + now + "." + body))
                    .collect(joining(" ")))
            .build();
    int status = statusOf(request);
    if (status / 100 != 2) {
      throw Reason.UPSTREAM_UNAVAILABLE.because(
          "The receiver answered "
              + status
              + (status / 100 == 3 ? ", and redirects are not followed." : "."));
    }
  }

  private int statusOf(HttpRequest request) {
    try {
      return RECEIVER.send(request).status();
    } catch (Refusal e) {
      throw Reason.UPSTREAM_UNAVAILABLE.because(e.detailWithoutRetryAdvice(), e);
    }
  }

  private static String bodyOf(WebhookEvent event) {
    AuditEntry entry = event.entry();
    SystemAccountId systemId = event.systemId();
    ObjectNode body =
        JsonNodeFactory.instance
            .objectNode()
            .put("type", entry.action())
            .put("timestamp", entry.at().toString());
    body.putObject("data")
        .put("account_id", event.account().value())
        .put("system_account_id", systemId == null ? null : systemId.value())
        .put("seq", entry.seq())
        .put("actor_id", entry.actorId())
        .put("source", entry.source())
        .put("target", entry.target());
    if (entry.via() != null) {
      body.withObjectProperty("data")
          .put("client_id", entry.clientId())
          .put("on_behalf_of", entry.onBehalfOf());
    }
    return body.toString();
  }
}
