package dev.storekey.application.mapping;

import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.token.AppGrant;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.JobPattern;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.Trust;

/** CLI tokens, CI trusts, and the jobs' tokens that have been exchanged. */
public final class TokenMappings {
  public static final Mapping<CliToken> TOKEN =
      Mapping.of(
          "token",
          CliToken.class,
          TokenMappings::writeToken,
          TokenMappings::token,
          Owner.SYSTEM_ACCOUNT);

  public static final Mapping<Trust> TRUST =
      Mapping.of(
          "trust", Trust.class, TokenMappings::writeTrust, TokenMappings::trust, Owner.ACCOUNT);

  public static final Mapping<Stored.SpentJob> SPENT_JOB =
      Mapping.of(
          "spent_job",
          Stored.SpentJob.class,
          (job, out) ->
              out.with("fingerprint", job.fingerprint()).with("expires_at", job.expiresAt()),
          in -> new Stored.SpentJob(in.text("fingerprint"), in.time("expires_at")));

  private TokenMappings() {}

  private static void writeToken(CliToken token, FieldValues out) {
    out.with("token_id", token.id().value());
    CommonFields.write(token.grant(), out);
    CommonFields.write(token.holder(), out);
    out.with("secret_hash", token.secretHash().hex())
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
        .with("shops_used", token.observed().shopNames())
        .with("client_id", token.app(), app -> app.client().value())
        .with("client_host", token.app(), AppGrant::host)
        .with("resource", token.app() == null ? null : token.app().resource(), ResourceUri::value)
        .with("refresh_generation", token.app(), AppGrant::generation)
        .with("refreshed_at", token.app(), AppGrant::refreshedAt);
  }

  private static CliToken token(FieldReader in) {
    return new CliToken(
        new TokenId(in.text("token_id")),
        new SecretHash(in.text("secret_hash")),
        in.text("name"),
        CommonFields.systemId(in),
        CommonFields.cell(in),
        CommonFields.grant(in),
        CommonFields.holder(in),
        in.has("trust_id") ? new Trust.Binding(in.text("trust_id"), in.number("trust_term")) : null,
        in.time("created_at"),
        in.time("expires_at"),
        in.timeOrNull("retires_at"),
        in.timeOrNull("revoked_at"),
        in.timeOrNull("last_used_at"),
        Observed.named(
            CommonFields.interned(in.texts("scopes_used")),
            CommonFields.interned(in.texts("shops_used"))),
        in.has("client_id") ? app(in) : null);
  }

  private static AppGrant app(FieldReader in) {
    return new AppGrant(
        new ClientId(in.text("client_id").intern()),
        in.text("client_host").intern(),
        in.orNull("resource", uri -> new ResourceUri(uri.intern())),
        in.number("refresh_generation"),
        in.time("refreshed_at"));
  }

  private static void writeTrust(Trust trust, FieldValues out) {
    out.with("trust_id", trust.id());
    CommonFields.write(trust.grant(), out);
    CommonFields.write(trust.holder(), out);
    out.with("name", trust.name())
        .with("issuer", trust.jobs().issuer())
        .with("claims", trust.jobs().lines())
        .with("term", trust.term())
        .with("created_at", trust.createdAt());
  }

  private static Trust trust(FieldReader in) {
    return new Trust(
        in.text("trust_id"),
        in.text("name"),
        JobPattern.ofLines(in.text("issuer"), in.texts("claims")),
        CommonFields.grant(in),
        CommonFields.holder(in),
        in.number("term"),
        in.time("created_at"));
  }
}
