package dev.storekey.domain.access;

import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An {@link Actor} who is a signed-in person. Operations that need a session take this type. */
public sealed class SessionActor extends Actor permits StoreActor {
  private final Login login;
  private final @Nullable Email email;

  /**
   * How the person is signed in.
   *
   * @param endsAt when the JWT expires or the membership ends, whichever is first
   * @param owner whether they may act as an owner of the account
   */
  public record Login(
      UserId user,
      MembershipId membership,
      SessionId session,
      JwtId jwt,
      Instant jwtExpiresAt,
      Instant endsAt,
      boolean owner) {}

  public SessionActor(
      Login login, @Nullable Email email, Tenant tenant, Grant grant, WorkspaceRules rules) {
    super(ActorId.of(login.user()), email == null ? null : email.value(), tenant, grant, rules);
    this.login = login;
    this.email = email;
  }

  public @Nullable Email email() {
    return email;
  }

  /** Proof that the person is an owner of the account. */
  public Permit requireOwner() {
    if (!login.owner()) {
      throw Reason.OWNER_REQUIRED.because(
          "This is for an owner of the workspace, signed in to all of its shops. If you have just been made one, sign in again.");
    }
    return require();
  }

  public Login login() {
    return login;
  }

  @Override
  public Optional<JwtId> jwtId() {
    return Optional.of(login.jwt());
  }

  @Override
  public Optional<Instant> expiresAt() {
    return Optional.of(login.endsAt());
  }
}
