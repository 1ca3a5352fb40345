package dev.storekey.application.revocation;

import dev.storekey.application.mapping.StoredText;
import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.application.port.common.Vault;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Remembers what a login first had in each account that it has switched from or to, and where it
 * has been signed out. So switching away and back gains nothing, and undoes no revocation.
 */
public final class LoginHistory {
  private static final String SIGNED_OUT = "signed out";

  /** What a login has in one account. */
  public record Rights(MembershipId membership, AssignedRole role, Grant grant) {}

  private final ExpiringValues values;
  private final Vault vault;
  private final SessionLifetimes lifetimes;
  private final InstantSource clock;
  private final CurrentPolicy policy;

  public LoginHistory(
      ExpiringValues values,
      Vault vault,
      SessionLifetimes lifetimes,
      InstantSource clock,
      CurrentPolicy policy) {
    this.values = values;
    this.vault = vault;
    this.lifetimes = lifetimes;
    this.clock = clock;
    this.policy = policy;
  }

  /** Notes what the session's login has in its own account, unless something is noted already. */
  public void note(Session session, Grant held) {
    note(session, new Rights(session.holder().membership(), session.role(), held));
  }

  private void note(Session session, Rights rights) {
    String key = keyOf(session, rights.grant().account());
    String text =
        String.join(
            "\n",
            rights.membership().value(),
            StoredText.of(rights.role()),
            String.join(" ", Scope.namesOf(rights.grant().scopes())),
            String.join(" ", rights.grant().shops().storedNames()));
    // Encrypted, since it outlasts the deletion of its account.
    values.replace(
        key, null, vault.seal(new Secret(text), key).ciphertext(), clock.instant(), endOf(session));
  }

  /**
   * The part of somebody's present rights in an account with which this session's login may enter
   * it.
   */
  public Rights admit(Session from, Rights present) {
    note(from, present);
    Rights first = firstIn(from, present.grant().account());
    if (!first.membership().equals(present.membership())) {
      throw mustSignIn();
    }
    Set<Scope> scopes =
        policy.roles().ofLogin(first.role(), present.role(), first.grant().scopes());
    return new Rights(
        first.membership(),
        first.role(),
        present.grant().cappedAt(scopes).cappedAt(first.grant().shops()));
  }

  /** Refuses a session whose login has been signed out of its account. */
  public void requireStillAdmitted(Session session) {
    firstIn(session, session.account());
  }

  /** Keeps the session's login from returning to its account. */
  void noteSignOut(Session session) {
    if (session.kind().canSwitch()) {
      values.put(keyOf(session, session.account()), SIGNED_OUT, endOf(session));
    }
  }

  /** Notes that the person has signed out of a login, which voids the tickets that they had. */
  void noteEndOfLogin(Session any) {
    values.put(
        lastKeyOf(any.holder().user()),
        any.loginId().value(),
        clock.instant().plus(SessionLifetimes.TICKET));
  }

  /** The last login that the person has signed out of, if a ticket could be older than that. */
  public Optional<String> lastEndedLoginOf(UserId person) {
    return values.get(lastKeyOf(person), clock.instant());
  }

  private static String lastKeyOf(UserId person) {
    return "ended login " + Sha256.hex(person.value());
  }

  private Rights firstIn(Session session, AccountId account) {
    String key = keyOf(session, account);
    String[] lines =
        values
            .get(key, clock.instant())
            .filter(value -> !value.equals(SIGNED_OUT))
            .flatMap(value -> vault.open(new Sealed(value), key))
            .orElseThrow(LoginHistory::mustSignIn)
            .reveal()
            .split("\n", -1);
    return new Rights(
        new MembershipId(lines[0]),
        StoredText.roleIn(lines[1]),
        new Grant(account, Scope.named(words(lines[2])), ShopSet.stored(words(lines[3]))));
  }

  private Instant endOf(Session session) {
    return session.startedAt().plus(lifetimes.longestLogin()).plus(KeepFor.SESSIONS);
  }

  private static String keyOf(Session session, AccountId account) {
    return "login " + Sha256.hex(session.loginId().value() + " " + account.value());
  }

  private static List<String> words(String line) {
    return line.isEmpty() ? List.of() : List.of(line.split(" ", -1));
  }

  private static Refusal mustSignIn() {
    return Reason.ACCESS_REVOKED.because(
        "Your session in that workspace was ended after you signed in. Sign in again to return to it.");
  }
}
