package dev.storekey.adapters.sql.session;

import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.application.port.store.StoredText;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.ProviderSession;
import dev.storekey.domain.session.Refreshing;
import dev.storekey.domain.session.Renewal;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.SessionId;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@MappedEntity("sessions")
public record SessionRow(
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
    @Nullable Long endedAt,
    @Nullable Long generation,
    @Nullable Long rotatedAt,
    @Nullable String scopes,
    @Nullable String email,
    String shops,
    @Nullable Long renewedAt,
    String renewedAddress,
    String renewedUserAgent,
    @Nullable String providerIssuer,
    @Nullable String providerSub,
    @Nullable String providerSid,
    String loginSid,
    String role) {

  public static final PointRead<SessionRow> BY_ID =
      new PointRead<>(
          "sid, kind, account_id, user_id, membership_id, address, user_agent, key_epoch, started_at, expires_at, ended_at, generation, rotated_at, scopes, email,"
              + " shops, renewed_at, renewed_address, renewed_user_agent, provider_issuer, provider_sub, provider_sid, login_sid, role",
          "sessions WHERE sid = ?",
          in ->
              new SessionRow(
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.number(),
                  in.number(),
                  in.number(),
                  in.optionalNumber(),
                  in.optionalNumber(),
                  in.optionalNumber(),
                  in.text(),
                  in.optionalText(),
                  in.text(),
                  in.optionalNumber(),
                  in.text(),
                  in.text(),
                  in.optionalText(),
                  in.optionalText(),
                  in.optionalText(),
                  in.text(),
                  in.text()));

  static SessionRow of(Session session) {
    Optional<Refreshing> refreshing = Optional.ofNullable(session.refreshing());
    Optional<Renewal> renewal = Optional.ofNullable(session.lastRenewal());
    Optional<ProviderSession> origin = Optional.ofNullable(session.origin());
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
        Columns.millis(session.endedAt()),
        refreshing.map(Refreshing::generation).orElse(null),
        refreshing.map(each -> each.rotatedAt().toEpochMilli()).orElse(null),
        refreshing.map(each -> Columns.joined(Scope.namesOf(each.scopes()))).orElse(null),
        refreshing.map(Refreshing::email).map(Email::value).orElse(null),
        Columns.joined(refreshing.map(Refreshing::shops).orElse(ShopSet.ALL)),
        renewal.map(each -> each.at().toEpochMilli()).orElse(null),
        renewal.map(each -> each.device().address()).orElse(""),
        renewal.map(each -> each.device().userAgent()).orElse(""),
        origin.map(ProviderSession::issuer).orElse(null),
        origin.map(ProviderSession::subject).orElse(null),
        origin.map(ProviderSession::sid).orElse(null),
        session.loginId().value(),
        StoredText.of(session.role()));
  }

  public Session toDomain() {
    return new Session(
        new SessionId(sid),
        new SessionId(loginSid),
        SessionKind.valueOf(kind),
        new AccountId(accountId),
        Columns.holder(userId, membershipId),
        StoredText.roleIn(role),
        new Device(address, userAgent),
        keyEpoch,
        Instant.ofEpochMilli(startedAt),
        Instant.ofEpochMilli(expiresAt),
        Columns.time(endedAt),
        refreshing(),
        renewedAt == null
            ? null
            : new Renewal(
                Instant.ofEpochMilli(renewedAt), new Device(renewedAddress, renewedUserAgent)),
        providerIssuer == null || providerSub == null
            ? null
            : new ProviderSession(providerIssuer, providerSub, providerSid));
  }

  private @Nullable Refreshing refreshing() {
    if (generation == null || rotatedAt == null || scopes == null) {
      return null;
    }
    return new Refreshing(
        generation,
        Instant.ofEpochMilli(rotatedAt),
        Scope.named(Columns.words(scopes)),
        Columns.shops(shops),
        email == null ? null : new Email(email));
  }
}
