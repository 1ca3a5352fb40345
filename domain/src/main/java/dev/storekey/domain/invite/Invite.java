package dev.storekey.domain.invite;

import static java.util.stream.Collectors.toMap;

import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An invitation to an account.
 *
 * @param revision counts its changes, each of which is conditional on the one before
 * @param uses who has claimed it, and when
 */
public record Invite(
    String id,
    SecretHash secretHash,
    AccountId account,
    Holder inviter,
    Terms terms,
    Instant expiresAt,
    long revision,
    boolean withdrawn,
    Map<UserId, Instant> uses) {

  /** {@code email} binds the invite to one person. */
  public record Terms(Role role, @Nullable Email email, long maxUses) {
    private static final int MOST_USES = 100;

    public Terms {
      if (maxUses < 1 || maxUses > MOST_USES) {
        throw Refusal.invalid("max_uses", "must be from 1 to " + MOST_USES);
      }
    }
  }

  public Invite {
    uses = Map.copyOf(uses);
  }

  public boolean isOpenAt(Instant now) {
    return !withdrawn && now.isBefore(expiresAt) && uses.size() < terms.maxUses();
  }

  /** An invite dies with its inviter's right to give it. */
  public boolean isBackedBy(Membership current) {
    return inviter.isStill(current) && current.isActive() && current.role().mayGive(terms.role());
  }

  public void requireMeantFor(Identity person) {
    Email bound = terms.email();
    Email theirs = person.email();
    if (bound != null && (theirs == null || !bound.isSameAs(theirs))) {
      throw Reason.NOT_A_MEMBER.because(
          "This invite is for another email address, or yours is not verified. Sign in as the person it was sent to.");
    }
  }

  /**
   * The membership that a person's use makes. It is the same each time, so a repeat finishes the
   * job.
   */
  public Optional<Membership> membershipOf(Identity person) {
    MembershipId made =
        new MembershipId(
            HexFormat.of().formatHex(Sha256.of(id + " " + person.user().value()), 0, 16));
    return Optional.ofNullable(uses.get(person.user()))
        .map(
            at ->
                new Membership(
                    made,
                    account,
                    person.user(),
                    person.email(),
                    terms.role(),
                    MembershipStatus.ACTIVE,
                    at,
                    at));
  }

  public Invite usedBy(UserId user, Instant now) {
    Map<UserId, Instant> more = new HashMap<>(uses);
    more.put(user, now);
    return new Invite(
        id, secretHash, account, inviter, terms, expiresAt, revision + 1, withdrawn, more);
  }

  public Invite asWithdrawn() {
    return new Invite(id, secretHash, account, inviter, terms, expiresAt, revision + 1, true, uses);
  }

  /** Its uses as stores keep them: for each, the time, a space and the person. */
  public List<String> useLines() {
    return uses.entrySet().stream()
        .map(use -> use.getValue().toEpochMilli() + " " + use.getKey().value())
        .toList();
  }

  public static Map<UserId, Instant> usesIn(List<String> lines) {
    return lines.stream()
        .map(line -> line.split(" ", 2))
        .collect(
            toMap(use -> new UserId(use[1]), use -> Instant.ofEpochMilli(Long.parseLong(use[0]))));
  }

  public static Refusal gone() {
    return Reason.INVITE_EXPIRED.because(
        "This invite has expired, is used up, or was withdrawn. Ask for a new one.");
  }
}
