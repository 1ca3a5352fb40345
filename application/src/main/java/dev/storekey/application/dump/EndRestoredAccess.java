package dev.storekey.application.dump;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.KnownInvites;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.DeviceLogin;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * Ends what a backup has brought back, since any of it may have been revoked after the backup was
 * made. It is safe to repeat.
 */
public final class EndRestoredAccess {
  private static final int BATCH = 200;

  /** How many of each it ended. Tokens include SCIM tokens and invites. */
  public record Ended(long sessions, long tokens) {}

  private final Store store;
  private final Journal journal;
  private final InstantSource clock;

  public EndRestoredAccess(Store store, Journal journal, InstantSource clock) {
    this.store = store;
    this.journal = journal;
    this.clock = clock;
  }

  /** Sessions, device logins and deploy requests always end. */
  public Ended run(boolean revokeTokens) {
    Instant now = clock.instant();
    long sessions = 0;
    long tokens = 0;
    List<Runnable> batch = new ArrayList<>();
    for (Iterator<Record> records = store.dumps().all().iterator(); records.hasNext(); ) {
      Record record = records.next();
      if (record instanceof Stored.AccountState state && !state.account().isDeleting()) {
        AuditEvent event =
            AuditEvent.byService(
                state.account().id(),
                Action.ACCOUNT_RESTORED,
                revokeTokens ? "sessions ended, tokens revoked" : "sessions ended, tokens kept",
                now);
        batch.add(() -> journal.recordAlways(event, () -> {}));
      } else if (record instanceof Session session && session.isOpenAt(now)) {
        batch.add(() -> store.sessions().end(session.id(), now));
        sessions++;
      } else if (record instanceof DeviceLogin login
          && login.state() == DeviceLogin.State.APPROVED) {
        batch.add(() -> store.deviceLogins().advanceTo(login.denied()));
      } else if (record instanceof DeployRequest request
          && request.status() == DeployRequest.Status.OPEN) {
        batch.add(
            () ->
                store
                    .deployRequests()
                    .advanceTo(request.closed(DeployRequest.Status.WITHDRAWN, null)));
      } else if (revokeTokens) {
        Optional<Runnable> revocation = revocationOf(record, now);
        revocation.ifPresent(batch::add);
        tokens += revocation.isPresent() ? 1 : 0;
      }
      if (batch.size() == BATCH || !records.hasNext()) {
        store.together(
            () -> {
              batch.forEach(Runnable::run);
              return true;
            });
        batch.clear();
      }
    }
    return new Ended(sessions, tokens);
  }

  /** Empty unless the record is a token, a SCIM token or an invite that still works. */
  private Optional<Runnable> revocationOf(Record record, Instant now) {
    if (record instanceof CliToken token && token.isLiveAt(now)) {
      return Optional.of(() -> store.cliTokens().revoke(token.id(), now));
    }
    if (record instanceof Invite invite && invite.isLiveAt(now)) {
      return Optional.of(() -> new KnownInvites(store.invites()).withdraw(invite.id()));
    }
    if (record instanceof SsoConnection connection && connection.scimToken() != null) {
      return Optional.of(
          () ->
              store
                  .ssoConnections()
                  .replace(connection, connection.withScimToken(null), /* needsOwner= */ false));
    }
    return Optional.empty();
  }
}
