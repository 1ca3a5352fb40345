package dev.storekey.adapters.sql;

import dev.storekey.domain.account.Holder;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.UserId;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@MappedEntity("sessions")
record SessionRow(
    @Id String sid,
    String kind,
    String accountId,
    String userId,
    String membershipId,
    String address,
    String userAgent,
    long keyEpoch,
    long startedAt,
    long expiresAt,
    @Nullable Long endedAt) {

  static SessionRow of(Session session) {
    return new SessionRow(
        session.id().value(),
        session.kind().name(),
        session.account().value(),
        session.holder().user().value(),
        session.holder().membership().value(),
        session.device().address(),
        session.device().userAgent(),
        session.keyEpoch(),
        session.startedAt().toEpochMilli(),
        session.expiresAt().toEpochMilli(),
        Columns.millis(session.endedAt()));
  }

  Session toDomain() {
    return new Session(
        new SessionId(sid),
        SessionKind.valueOf(kind),
        new AccountId(accountId),
        new Holder(new UserId(userId), new MembershipId(membershipId)),
        new Device(address, userAgent),
        keyEpoch,
        Instant.ofEpochMilli(startedAt),
        Instant.ofEpochMilli(expiresAt),
        Columns.time(endedAt));
  }
}
