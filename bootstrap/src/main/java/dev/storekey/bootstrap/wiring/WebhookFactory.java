package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.webhooks.WebhookEndpoint;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.webhook.WebhookMonitor;
import dev.storekey.application.port.webhook.WebhookReceiver;
import dev.storekey.application.webhook.DeliverWebhooks;
import dev.storekey.application.webhook.ManageSkippedWebhooks;
import dev.storekey.application.webhook.QueueWebhooks;
import dev.storekey.application.webhook.ReadWebhookState;
import dev.storekey.bootstrap.logging.WebhookMetrics;
import dev.storekey.bootstrap.settings.PlatformSettings;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.InstantSource;

/** Posting audit events to the platform. With no webhook URL, no event is queued. */
@Factory
@Import(classes = ManageSkippedWebhooks.class)
final class WebhookFactory {
  @Singleton
  QueueWebhooks queue(Settings settings, Store store, Entropy entropy, InstantSource clock) {
    return new QueueWebhooks(
        store.webhookQueue(),
        store.auditTrail(),
        settings.platform().webhookEvents(),
        entropy,
        clock);
  }

  @Singleton
  ReadWebhookState state(Settings settings, Store store, MeterRegistry metrics) {
    PlatformSettings platform = settings.platform();
    ReadWebhookState state =
        new ReadWebhookState(
            platform.webhookUrl() == null ? null : store.webhookQueue(), platform.webhookEvents());
    Gauge.builder("storekey.webhook.backlog", state::backlog).register(metrics);
    return state;
  }

  @Singleton
  WebhookMonitor monitor(MeterRegistry metrics) {
    return new WebhookMetrics(metrics);
  }

  @Singleton
  WebhookReceiver receiver(Settings settings, InstantSource clock) {
    PlatformSettings platform = settings.platform();
    URI url = platform.webhookUrl();
    if (url == null) {
      return event -> {
        throw Reason.UPSTREAM_UNAVAILABLE.because("This server has no STOREKEY_WEBHOOK_URL.");
      };
    }
    return new WebhookEndpoint(url, platform.webhookSecrets(), clock);
  }

  @Singleton
  DeliverWebhooks deliver(
      Settings settings,
      Store store,
      WebhookReceiver receiver,
      WebhookMonitor monitor,
      Entropy entropy,
      InstantSource clock) {
    return new DeliverWebhooks(
        store.webhookQueue(),
        store.auditTrail(),
        store.accounts(),
        settings.platform().webhookEvents(),
        receiver,
        monitor,
        entropy,
        clock,
        store.skippedWebhooks());
  }
}
