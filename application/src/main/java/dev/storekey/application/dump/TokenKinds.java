package dev.storekey.application.dump;

import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Job;
import dev.storekey.domain.token.JobPattern;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.Trust;
import java.util.List;
import java.util.Map;

/** CLI tokens, CI trusts, and the jobs' tokens that have been exchanged. */
final class TokenKinds {
  static final List<Kind<?>> ALL =
      List.of(
          new Kind<>(
              "token",
              CliToken.class,
              TokenKinds::write,
              TokenKinds::token,
              (token, store) -> store.cliTokens().add(token)),
          new Kind<>(
              "trust",
              Trust.class,
              TokenKinds::write,
              TokenKinds::trust,
              (trust, store) -> store.trusts().add(trust)),
          new Kind<>(
              "spent_job",
              Stored.SpentJob.class,
              (job, out) ->
                  out.with("fingerprint", job.fingerprint()).with("expires_at", job.expiresAt()),
              in -> new Stored.SpentJob(in.text("fingerprint"), in.time("expires_at")),
              (job, store) ->
                  store.trusts().spend(new Job("", Map.of(), job.fingerprint(), job.expiresAt()))));

  private TokenKinds() {}

  private static Fields write(CliToken token, Fields out) {
    Parts.write(
        token.holder(), Parts.write(token.grant(), out.with("token_id", token.id().value())));
    return out.with("secret_hash", token.secretHash().hex())
        .with("name", token.name())
        .with("system_account_id", token.systemAccountId().value())
        .with("cell_id", token.cellId().value())
        .with("trust_id", token.trust(), Trust.Binding::trustId)
        .with("trust_term", token.trust(), Trust.Binding::term)
        .with("created_at", token.createdAt())
        .with("expires_at", token.expiresAt())
        .with("retires_at", token.retiresAt())
        .with("revoked_at", token.revokedAt())
        .with("last_used_at", token.lastUsedAt())
        .with("scopes_used", Scope.namesOf(token.observed().scopes()))
        .with("shops_used", token.observed().shopNames());
  }

  private static CliToken token(Fields in) {
    return new CliToken(
        new TokenId(in.text("token_id")),
        new SecretHash(in.text("secret_hash")),
        in.text("name"),
        Parts.systemId(in),
        new CellId(in.text("cell_id")),
        Parts.grant(in),
        Parts.holder(in),
        in.orNull("trust_id", id -> new Trust.Binding(id, in.number("trust_term"))),
        in.time("created_at"),
        in.time("expires_at"),
        in.timeOrNull("retires_at"),
        in.timeOrNull("revoked_at"),
        in.timeOrNull("last_used_at"),
        Observed.named(in.texts("scopes_used"), in.texts("shops_used")));
  }

  /** A trust holds no secret, so an export has the same fields. */
  static Fields write(Trust trust, Fields out) {
    Parts.write(trust.holder(), Parts.write(trust.grant(), out.with("trust_id", trust.id())));
    return out.with("name", trust.name())
        .with("issuer", trust.jobs().issuer())
        .with("claims", trust.jobs().lines())
        .with("term", trust.term())
        .with("created_at", trust.createdAt());
  }

  private static Trust trust(Fields in) {
    return new Trust(
        in.text("trust_id"),
        in.text("name"),
        JobPattern.ofLines(in.text("issuer"), in.texts("claims")),
        Parts.grant(in),
        Parts.holder(in),
        in.number("term"),
        in.time("created_at"));
  }
}
