package dev.storekey.adapters.sql.token;

import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.token.JobPattern;
import dev.storekey.domain.token.Trust;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;

@MappedEntity("trusts")
public record TrustRow(
    @Id String trustId,
    String accountId,
    String name,
    String issuer,
    String claims,
    String scopes,
    String shops,
    String userId,
    String membershipId,
    long term,
    long createdAt) {
  public static final PointRead<TrustRow> BY_KEY =
      new PointRead<>(
          "trust_id, account_id, name, issuer, claims, scopes, shops, user_id, membership_id, term, created_at",
          "trusts WHERE account_id = ? AND trust_id = ?",
          in ->
              new TrustRow(
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.number(),
                  in.number()));

  static TrustRow of(Trust trust) {
    return new TrustRow(
        trust.id(),
        trust.grant().account().value(),
        trust.name(),
        trust.jobs().issuer(),
        String.join("\n", trust.jobs().lines()),
        Columns.joined(Scope.namesOf(trust.grant().scopes())),
        Columns.joined(trust.grant().shops()),
        trust.holder().user().value(),
        trust.holder().membership().value(),
        trust.term(),
        trust.createdAt().toEpochMilli());
  }

  public Trust toDomain() {
    return new Trust(
        trustId,
        name,
        JobPattern.ofLines(issuer, claims.lines().toList()),
        Columns.grant(accountId, scopes, shops),
        Columns.holder(userId, membershipId),
        term,
        Instant.ofEpochMilli(createdAt));
  }
}
