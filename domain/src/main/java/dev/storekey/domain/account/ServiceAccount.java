package dev.storekey.domain.account;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.Text;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A principal that belongs to the account, so that an integration outlives the person who set it
 * up. It acts only through CLI tokens.
 *
 * @param revision rises with each change, for optimistic locking
 */
public record ServiceAccount(
    ServiceAccountId id,
    AccountId account,
    String name,
    AssignedRole role,
    ShopSet shops,
    UserId createdBy,
    Instant createdAt,
    long revision)
    implements Precondition.Versioned {

  public ServiceAccount {
    name = Text.name("name", name);
    if (!mayHave(role)) {
      throw Refusal.invalid("role", "must not be OWNER: only a person can be one");
    }
  }

  public static boolean mayHave(AssignedRole role) {
    return role != Role.OWNER;
  }

  /** The next revision. Whatever is null stays as it is. */
  public ServiceAccount changed(
      @Nullable String newName, @Nullable AssignedRole newRole, @Nullable ShopSet newShops) {
    return new ServiceAccount(
        id,
        account,
        requireNonNullElse(newName, name),
        requireNonNullElse(newRole, role),
        requireNonNullElse(newShops, shops),
        createdBy,
        createdAt,
        revision + 1);
  }

  /** A description for the audit trail: its id, role, shops and name. */
  public String describe() {
    return id.value() + " " + new Assignment(role, shops).describe() + " named " + name;
  }

  /** This service account, less the shops that its account has removed. */
  public ServiceAccount without(RemovedShops removed) {
    return new ServiceAccount(
        id, account, name, role, removed.takenFrom(shops), createdBy, createdAt, revision);
  }

  @Override
  public String version() {
    return Precondition.versionOf(id, name, role, shops.storedNames());
  }

  @Override
  public String summary() {
    return name + ", " + new Assignment(role, shops).inWords();
  }
}
