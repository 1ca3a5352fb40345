package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.local.LocalMailbox;
import dev.storekey.application.mail.DeployMails;
import dev.storekey.application.mail.InviteMails;
import dev.storekey.application.mail.QueueReminders;
import dev.storekey.application.mail.ReadMailState;
import dev.storekey.application.mail.ReminderMails;
import dev.storekey.application.mail.SendNotices;
import dev.storekey.application.outbox.MailSettings;
import dev.storekey.application.outbox.Outbox;
import dev.storekey.application.port.mail.MailMonitor;
import dev.storekey.application.port.mail.Mailer;
import dev.storekey.bootstrap.logging.MailMetrics;
import dev.storekey.bootstrap.settings.MailDelivery;
import dev.storekey.bootstrap.settings.Settings;
import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;

/** Queueing, writing and sending mail. */
@Factory
@Import(
    classes = {
      DeployMails.class,
      InviteMails.class,
      Outbox.class,
      QueueReminders.class,
      ReadMailState.class,
      ReminderMails.class,
      SendNotices.class
    })
final class MailFactory {
  @Singleton
  MailSettings settings(Settings settings) {
    return new MailSettings(!(settings.mail() instanceof MailDelivery.Off));
  }

  @Singleton
  @Requires(property = Contexts.LOCAL_MAIL, value = "true")
  LocalMailbox mailbox() {
    return new LocalMailbox();
  }

  /** Only a server that sends mail asks for it. */
  @Singleton
  @Requires(property = Contexts.LOCAL_MAIL, value = "false")
  Mailer smtp(Settings settings) {
    return ((MailDelivery.Smtp) settings.mail()).mailer();
  }

  @Singleton
  MailMonitor monitor(MeterRegistry metrics) {
    return new MailMetrics(metrics);
  }
}
