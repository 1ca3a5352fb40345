package dev.storekey.adapters.local;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.Content;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import dev.storekey.domain.shared.UserId;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Two accounts to try things on, and the operators' own. */
public final class DemoData {
  public static final String PASSWORD = "storekey-demo";

  public static final AccountId PLATFORM = new AccountId("platform");

  private static final AccountId ACME = new AccountId("acme");
  private static final AccountId GLOBEX = new AccountId("globex");

  /** Somebody whose membership ends, and who has asked for a deploy. */
  private static final Person GUEST = new Person(new Email("guest@acme.test"), ACME, Role.MERCH);

  private static final Duration GUESTS_STAY = Duration.ofDays(30);

  /** The owner of each account comes before its other people. */
  public static final List<Person> PEOPLE =
      List.of(
          new Person(new Email("owner@acme.test"), ACME, Role.OWNER),
          new Person(new Email("member@acme.test"), ACME, Role.MEMBER),
          new Person(new Email("merch@acme.test"), ACME, Role.MERCH),
          new Person(new Email("owner@globex.test"), GLOBEX, Role.OWNER),
          new Person(
              new Email("agency@acme.test"),
              ACME,
              Role.MEMBER,
              ShopSet.only(new ShopDomain("eu.acme.test"))),
          new Person(new Email("operator@storekey.test"), PLATFORM, Role.OWNER),
          GUEST);

  private static final List<DemoShop> SHOPS =
      List.of(
          new DemoShop("shop.acme.test", "Acme", ACME, "USD"),
          new DemoShop("eu.acme.test", "Acme Europe", ACME, "EUR"),
          new DemoShop("shop.globex.test", "Globex", GLOBEX, "USD"));

  private static final List<Field> FIELDS =
      List.of(
          new Field("title", "text"),
          new Field("vendor", "text"),
          new Field("price", "number"),
          new Field("tags", "list"),
          new Field("in_stock", "boolean"));

  /**
   * A storefront search's settings, which name the fields above. It takes a name and a currency.
   */
  private static final String SETTINGS =
      """
      {"search":{"placeholder":"Search %s","fields":["title","vendor","tags"],"typoTolerance":true},\
      "results":{"perPage":24,"sortBy":"relevance","currency":"%s","hideOutOfStock":false},\
      "filters":[{"field":"vendor","label":"Brand"},{"field":"price","label":"Price"}]}""";

  public record Person(Email email, AccountId account, Role role, ShopSet shops) {
    public Person(Email email, AccountId account, Role role) {
      this(email, account, role, ShopSet.ALL);
    }

    UserId id() {
      return new UserId("demo-" + email.value().replaceAll("[@.]", "-"));
    }
  }

  private record DemoShop(String domain, String name, AccountId account, String currency) {}

  private DemoData() {}

  /** Whether a store has ever been seeded. */
  public static boolean isIn(Store store) {
    return Stream.of(ACME, GLOBEX, PLATFORM)
        .anyMatch(
            id ->
                store
                    .accounts()
                    .find(id)
                    .filter(found -> found.systemId().equals(systemIdOf(id)))
                    .isPresent());
  }

  /**
   * Those of the people who are members in this store, which an earlier release may have seeded.
   */
  public static List<Person> peopleIn(Store store) {
    return PEOPLE.stream()
        .filter(
            person -> store.membershipStates().member(person.account(), person.id()).isPresent())
        .toList();
  }

  /**
   * Adds the demo data to a store with no accounts. A store that has any account may hold real
   * data, and is left alone.
   */
  public static void seed(Store store, Entropy entropy, Instant now) {
    if (!store.accounts().isEmpty()) {
      return;
    }
    for (AccountId id : List.of(ACME, GLOBEX, PLATFORM)) {
      Tenant tenant =
          new Tenant(id, systemIdOf(id), CellId.DEFAULT, TenantSchema.choicesFor(id).get(0));
      if (store.accounts().create(new Account(tenant, id.value(), now), null)
          == Accounts.Creation.CREATED) {
        fill(store, tenant, entropy, now);
      }
    }
  }

  private static void fill(Store store, Tenant tenant, Entropy entropy, Instant now) {
    if (tenant.accountId().equals(ACME)) {
      addReleaseBot(store, entropy, now);
    }
    for (Person person : PEOPLE) {
      if (person.account().equals(tenant.accountId())) {
        Identity identity = new Identity(person.id(), person.email());
        new Memberships(store.membershipStates(), InstantSource.fixed(now))
            .put(
                Membership.joining(
                        person.account(),
                        identity,
                        person.role(),
                        MembershipStatus.ACTIVE,
                        entropy,
                        now)
                    .assigned(
                        new Assignment(
                            person.role(),
                            person.shops(),
                            person.equals(GUEST) ? new End(now.plus(GUESTS_STAY)) : null)));
      }
    }
    for (DemoShop shop : SHOPS) {
      if (shop.account().equals(tenant.accountId())) {
        ShopId id = new ShopId(entropy.newId());
        store.shopProfiles().apply(id, new ShopProfile.Change(FIELDS, null));
        store
            .shops()
            .put(
                new Shop(
                    id,
                    new ShopDomain(shop.domain()),
                    tenant.systemAccountId(),
                    shop.name(),
                    /* generation= */ 0));
        store.histories().of(tenant, id, Target.LIVE).append(firstSettingsOf(shop, now));
      }
    }
    store
        .membershipStates()
        .member(tenant.accountId(), GUEST.id())
        .ifPresent(
            guest -> DemoRequest.add(store, guest, new ShopDomain("eu.acme.test"), entropy, now));
  }

  private static Revision firstSettingsOf(DemoShop shop, Instant now) {
    Person owner =
        PEOPLE.stream()
            .filter(each -> each.account().equals(shop.account()))
            .findFirst()
            .orElseThrow();
    return new Snapshot(null, SettingsJson.EMPTY)
        .next(
            EventType.SAVE,
            new Authorship(ActorId.of(owner.id()), owner.email().value(), "demo", now),
            Content.live(new SettingsJson(SETTINGS.formatted(shop.name(), shop.currency()))),
            null);
  }

  private static void addReleaseBot(Store store, Entropy entropy, Instant now) {
    CustomRole publisher =
        new CustomRole(
            new CustomRole.Ref(entropy.newId(), "publisher"),
            Set.of(Scope.SETTINGS_READ, Scope.SETTINGS_DEPLOY_LIVE),
            "Puts staged themes live, and edits nothing");
    store.customRoles().replace(ACME, AccountRoles.NONE, AccountRoles.NONE.with(publisher));
    store
        .serviceAccounts()
        .add(
            new ServiceAccount(
                ServiceAccountId.generate(entropy, now),
                ACME,
                "Release bot",
                publisher.ref(),
                ShopSet.ALL,
                PEOPLE.get(0).id(),
                now,
                0));
  }

  private static SystemAccountId systemIdOf(AccountId id) {
    return new SystemAccountId("storekey-demo-" + id.value());
  }
}
