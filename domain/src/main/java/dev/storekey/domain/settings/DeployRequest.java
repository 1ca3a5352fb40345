package dev.storekey.domain.settings;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Coded;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A request to make one version of a theme live.
 *
 * @param id sorts the newest first
 * @param themeTag tells {@code themeVersion} from a version that gets its number after a reset
 * @param revision rises with each change, for optimistic locking
 * @param status as it is stored. One that is open may have expired since, or become outdated.
 * @param attempt the last try at deploying it
 * @param decision who closed it, unless a later request or a restore did
 */
public record DeployRequest(
    String id,
    AccountId account,
    ShopId shop,
    ShopDomain domain,
    Target theme,
    long themeVersion,
    String themeTag,
    Requester by,
    Authors authors,
    @Nullable Note note,
    Instant createdAt,
    long revision,
    Status status,
    @Nullable Attempt attempt,
    @Nullable Decision decision) {
  public static final Duration LIFETIME = Duration.ofDays(7);

  private static final int TIME_DIGITS = 12;

  /** How far a request has got. */
  public enum Status implements Coded {
    OPEN,
    DEPLOYED,
    DECLINED,
    WITHDRAWN,
    /** The theme has been saved since. */
    OUTDATED,
    EXPIRED
  }

  /**
   * Stored just before a deploy writes this live version, so that on a store with no transactions
   * nobody declines the request in between. That version shows whether the deploy was made.
   */
  public record Attempt(long liveVersion, Instant at) {
    /** A write that has not landed by then never will. */
    private static final Duration LONGEST_WRITE = Duration.ofMinutes(1);

    public boolean mayStillLandAt(Instant now) {
      return now.isBefore(at.plus(LONGEST_WRITE));
    }
  }

  /** Who approved, declined or withdrew a request. */
  public record Decision(ActorId by, @Nullable String display, @Nullable Note note, Instant at) {
    public static Decision of(Actor actor, @Nullable Note note, Instant now) {
      return new Decision(actor.id(), actor.display().orElse(null), note, now);
    }
  }

  public static DeployRequest open(
      ShopPermit permit,
      Target theme,
      Snapshot staged,
      Authors authors,
      @Nullable Note note,
      Entropy entropy,
      Instant now) {
    return new DeployRequest(
        newId(entropy, now),
        permit.tenant().accountId(),
        permit.shopId(),
        permit.domain(),
        theme,
        staged.number(),
        staged.tagIn(permit.shopId()),
        Requester.of(permit.actor()),
        authors,
        note,
        now,
        0,
        Status.OPEN,
        null,
        null);
  }

  public static String newId(Entropy entropy, Instant now) {
    return HexFormat.of().toHexDigits(~now.toEpochMilli(), TIME_DIGITS)
        + entropy.newId().substring(TIME_DIGITS);
  }

  public static boolean couldHave(String id) {
    return Entropy.isId(id);
  }

  public Instant expiresAt() {
    return createdAt.plus(LIFETIME);
  }

  public boolean isExpiredAt(Instant now) {
    return !now.isBefore(expiresAt());
  }

  /** The theme's version that it is for. */
  public NamedVersion staged() {
    return new NamedVersion(themeVersion, themeTag);
  }

  /** What the deployed version says of it. */
  public Version.Request reference() {
    return new Version.Request(id, by.id(), by.display());
  }

  /** A description for the audit trail. */
  public String describe() {
    return domain.value() + " " + theme.key() + " v" + themeVersion + " request " + id;
  }

  /** Its id and its shop's, with a space between them, which is all that it takes to find it. */
  public String key() {
    return id + " " + shop.value();
  }

  public DeployRequest attempting(long liveVersion, Instant now) {
    return next(status, new Attempt(liveVersion, now), null);
  }

  public DeployRequest closed(Status as, @Nullable Decision decided) {
    return next(as, attempt, decided);
  }

  private DeployRequest next(Status reached, @Nullable Attempt tried, @Nullable Decision decided) {
    return new DeployRequest(
        id,
        account,
        shop,
        domain,
        theme,
        themeVersion,
        themeTag,
        by,
        authors,
        note,
        createdAt,
        revision + 1,
        reached,
        tried,
        decided);
  }
}
