package dev.storekey.domain.access;

import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.Tenant;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An {@link Actor} who holds a CLI token, or an app's access token. */
public final class TokenActor extends Actor {
  private final Instant expiresAt;
  private final @Nullable ServiceAccountId serviceAccount;
  private final @Nullable AppUse app;

  public TokenActor(
      ActorId id,
      String name,
      Tenant tenant,
      Grant grant,
      WorkspaceRules rules,
      Instant expiresAt,
      UseRecorder recorder,
      @Nullable ServiceAccountId serviceAccount,
      @Nullable AppUse app) {
    super(id, name, tenant, grant, rules, recorder);
    this.expiresAt = expiresAt;
    this.serviceAccount = serviceAccount;
    this.app = app;
  }

  /** The service account that the token belongs to; empty for a person's or a CI job's token. */
  public Optional<ServiceAccountId> serviceAccount() {
    return Optional.ofNullable(serviceAccount);
  }

  @Override
  public Optional<Instant> expiresAt() {
    return Optional.of(expiresAt);
  }

  @Override
  public Optional<AppUse> app() {
    return Optional.ofNullable(app);
  }
}
