package dev.storekey.bootstrap;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.keys.LiveKeys;
import dev.storekey.adapters.shopify.Publisher;
import dev.storekey.application.audit.ChainedJournal;
import dev.storekey.application.mail.QueueReminders;
import dev.storekey.application.mail.SendNotices;
import dev.storekey.application.membership.RecordExpiries;
import dev.storekey.application.outbox.MailSettings;
import dev.storekey.application.platform.EraseAccounts;
import dev.storekey.application.port.store.Heartbeats;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.webhook.DeliverWebhooks;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.wiring.Background;
import dev.storekey.bootstrap.wiring.DiskWatcher;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.context.ApplicationContext;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What every node does on a timer. */
final class BackgroundWork {
  private static final Logger LOG = LoggerFactory.getLogger(BackgroundWork.class);
  private static final Duration SWEEP_EVERY = Duration.ofHours(1);
  private static final int WEBHOOKS_AT_ONCE = 32;
  private static final int ACCOUNTS_IN_A_ROUND = 500;

  /** Mail servers allow a client few connections. */
  private static final int MAILS_AT_ONCE = 4;

  private static final int MAILS_OF_A_KIND_IN_A_ROUND = 20;

  private BackgroundWork() {}

  /** {@code closeLater} is given whatever must be stopped at shutdown. */
  static void schedule(
      Settings settings, ApplicationContext context, Consumer<AutoCloseable> closeLater) {
    Background background = context.getBean(Background.class);
    LiveKeys keys = context.getBean(LiveKeys.class);
    Store store = context.getBean(Store.class);
    InstantSource clock = context.getBean(InstantSource.class);
    background.every(LiveKeys.RELOAD_EVERY, "Reloading the key ring", keys::reload);
    background.every(SWEEP_EVERY, "Sweeping the store", () -> store.sweep(clock.instant()));
    background.every(
        ChainedJournal.LOOK_EVERY,
        "Recording the events of requests that failed",
        context.getBean(ChainedJournal.class)::recordOwed);
    Optional<DiskWatcher> disk = context.findBean(DiskWatcher.class);
    disk.ifPresent(watcher -> watcher.start(background));
    Gauge.builder("storekey.disk.full", () -> disk.filter(DiskWatcher::isFull).isPresent() ? 1 : 0)
        .register(context.getBean(MeterRegistry.class));
    Runnable beat = () -> store.heartbeats().beat(context.getBean(Entropy.class).newId());
    beat.run();
    background.every(Heartbeats.EVERY, "Saying that this node runs", beat);
    Publisher publisher = context.getBean(Publisher.class);
    closeLater.accept(publisher);
    background.nowAndEvery(
        Publisher.QUEUE_ALL_EVERY, "Queueing every linked shop", publisher::queueAllLinkedShops);

    EraseAccounts deletions = context.getBean(EraseAccounts.class);
    background.every(
        EraseAccounts.LOOK_EVERY,
        "Deleting accounts",
        () -> deletions.runDue(BackgroundWork::logFailedDeletion));
    background.every(
        RecordExpiries.LOOK_EVERY,
        "Recording the memberships that have ended",
        context.getBean(RecordExpiries.class)::runDue);
    scheduleDeliveries(settings, context, closeLater);
  }

  private static void scheduleDeliveries(
      Settings settings, ApplicationContext context, Consumer<AutoCloseable> closeLater) {
    Background background = context.getBean(Background.class);
    if (settings.platform().webhookUrl() != null) {
      DeliverWebhooks deliver = context.getBean(DeliverWebhooks.class);
      Dispatcher<AccountId> webhooks =
          new Dispatcher<>(
              "Posting webhooks",
              WEBHOOKS_AT_ONCE,
              () -> deliver.due(ACCOUNTS_IN_A_ROUND),
              deliver::deliverDue);
      closeLater.accept(webhooks);
      background.every(Dispatcher.ROUND_EVERY, "Looking for webhooks to post", webhooks::dispatch);
    }
    if (context.getBean(MailSettings.class).on()) {
      SendNotices send = context.getBean(SendNotices.class);
      Dispatcher<String> mail =
          new Dispatcher<>(
              "Sending mail",
              MAILS_AT_ONCE,
              () -> send.due(MAILS_OF_A_KIND_IN_A_ROUND),
              send::trySend);
      closeLater.accept(mail);
      background.every(Dispatcher.ROUND_EVERY, "Looking for mail to send", mail::dispatch);
      background.every(
          QueueReminders.LOOK_EVERY,
          "Looking for reminders to mail",
          context.getBean(QueueReminders.class)::runDue);
    }
  }

  private static void logFailedDeletion(AccountId account, RuntimeException failure) {
    LOG.atWarn()
        .addKeyValue("account_id", account.value())
        .log(
            "Deleting an account failed, and will be tried again: {}",
            requireNonNullElse(failure.getCause(), failure).getMessage());
  }
}
