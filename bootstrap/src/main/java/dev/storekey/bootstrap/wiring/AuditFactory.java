package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.keys.DataKeys;
import dev.storekey.application.audit.ChainedJournal;
import dev.storekey.application.audit.DailyAllowance;
import dev.storekey.application.audit.HolderNames;
import dev.storekey.application.audit.Journal;
import dev.storekey.application.audit.LookUpNames;
import dev.storekey.application.audit.ReadAuditTrail;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.webhook.QueueWebhooks;
import dev.storekey.bootstrap.logging.ChangeLog;
import dev.storekey.domain.audit.ChainKey;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import io.micronaut.context.annotation.Primary;
import jakarta.inject.Singleton;

/** The audit trail. */
@Factory
@Import(classes = {HolderNames.class, LookUpNames.class, ReadAuditTrail.class})
final class AuditFactory {

  @Singleton
  ChainKey chainKey(DataKeys keys) {
    return keys.macFor("audit")::apply;
  }

  @Singleton
  ChainedJournal journal(Store store, ChainKey key, QueueWebhooks webhooks) {
    return new ChainedJournal(store, key, ChangeLog::write, webhooks::announce);
  }

  @Singleton
  @Primary
  Journal limitedJournal(ChainedJournal journal) {
    return new DailyAllowance(journal);
  }
}
