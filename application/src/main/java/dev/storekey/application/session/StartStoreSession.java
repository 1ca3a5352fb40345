package dev.storekey.application.session;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.tenant.DeletedAccounts;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.UserId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Logs a person in to one shop. */
public final class StartStoreSession {
  private final IdentifyPerson identify;
  private final ChooseMembership choose;
  private final Memberships memberships;
  private final KnownAccounts accounts;
  private final OwnedShops shops;
  private final OpenSession opener;
  private final DeletedAccounts deleted;

  public StartStoreSession(
      IdentifyPerson identify,
      ChooseMembership choose,
      Memberships memberships,
      KnownAccounts accounts,
      OwnedShops shops,
      OpenSession opener,
      DeletedAccounts deleted) {
    this.identify = identify;
    this.choose = choose;
    this.memberships = memberships;
    this.accounts = accounts;
    this.shops = shops;
    this.opener = opener;
    this.deleted = deleted;
  }

  /** With no {@code choice}, the person must have just one shop. */
  public IssuedSession start(Proof proof, @Nullable ShopDomain choice, Device device) {
    Identified who = identify.by(proof, device);
    choose.requireAny(who.user());
    Shop shop =
        choice == null
            ? onlyShopOf(who.user())
            : shops.find(choice).orElseThrow(() -> notTheirs(choice, who.user()));
    Membership member =
        accounts
            .findBySystemId(shop.owner())
            .flatMap(owner -> memberships.find(owner.id(), who.user()))
            .orElseThrow(() -> notTheirs(shop.domain(), who.user()));
    return opener.open(who, member, SessionKind.STORE, shop, device);
  }

  private Shop onlyShopOf(UserId user) {
    List<Shop> theirs =
        choose.candidatesOf(user).stream()
            .flatMap(
                member ->
                    shops.ownedBy(accounts.get(member.account()).systemId()).stream()
                        .filter(shop -> member.shops().contains(shop.asked())))
            .toList();
    if (theirs.size() != 1) {
      throw Reason.STORE_REQUIRED
          .because(
              theirs.isEmpty()
                  ? "You have no shop yet. Have one registered, or ask an owner for access to one."
                  : "You have several shops. Send store_code to choose one.")
          .with("stores", theirs.stream().map(shop -> shop.domain().value()).sorted().toList());
    }
    return theirs.get(0);
  }

  /** The same refusal for a shop that does not exist and for one that is somebody else's. */
  private Refusal notTheirs(ShopDomain shop, UserId user) {
    deleted.refuse(shop, user, Reason.NOT_A_MEMBER);
    return Reason.NOT_A_MEMBER.because(
        "You are not a member of that shop's workspace. Check the shop's domain.");
  }
}
