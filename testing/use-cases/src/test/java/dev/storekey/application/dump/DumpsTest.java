package dev.storekey.application.dump;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.federation.ManageConnections;
import dev.storekey.application.membership.DirectoryAnswers;
import dev.storekey.application.membership.KnownInvites;
import dev.storekey.application.port.account.Deletions;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.settings.SettingsVersion;
import dev.storekey.application.port.store.Dumps;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Stored;
import dev.storekey.application.port.store.Upgrades;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.SpaSession;
import dev.storekey.application.session.SpendRefreshCookie;
import dev.storekey.application.session.StartSpaSession;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.DeletedAccount;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.invite.SignUpCount;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.Tally;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.settings.OnLiveChange;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.settings.ShopifyLink.Progress;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.DeviceCode;
import dev.storekey.domain.token.DeviceLogin;
import dev.storekey.domain.token.Job;
import dev.storekey.domain.token.Trust;
import dev.storekey.testing.Company;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.World;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Each kind of record, dumped and loaded over fakes. The real stores are moved end to end
 * elsewhere.
 */
class DumpsTest {
  private final World world = new World();
  private final AccountId id = world.account.id();
  private final SystemAccountId systemId = world.account.systemId();
  private final ListDumps dumps = new ListDumps();
  private final Store target = withDumps(new MemoryStore(), dumps);

  /** Holds what it is given, and makes a load's writes at once. */
  private static final class ListDumps implements Dumps {
    final List<Record> records = new ArrayList<>();
    final List<Integer> batches = new ArrayList<>();
    Progress progress;

    @Override
    public Stream<Record> all() {
      return records.stream();
    }

    @Override
    public List<String> foreignTables() {
      return List.of("orders");
    }

    @Override
    public boolean isEmpty() {
      return records.isEmpty();
    }

    @Override
    public void restore(Stored.Raw record) {
      records.add((Record) record);
    }

    @Override
    public Optional<Progress> unfinishedLoad() {
      return Optional.ofNullable(progress);
    }

    @Override
    public void load(List<Runnable> writes, Progress reached) {
      writes.forEach(Runnable::run);
      batches.add(writes.size());
      progress = reached;
    }
  }

  @Test
  void whatHasAPortOfItsOwnIsReadBackTheSameAndStoredThroughIt() {
    Staff staff = new Staff(world);
    Delegations ways = new Delegations(world);
    Store source = world.store;
    staff.define("reader", SETTINGS_READ);
    CustomRole role = source.customRoles().of(id).all().get(0);
    ServiceAccount service = staff.service("reader", ShopSet.only(world.shop));
    Invite invite =
        new KnownInvites(source.invites())
            .findByText(staff.invite(staff.boss, "reader", null))
            .orElseThrow();
    Trust trust = ways.trust(staff.owner, Delegations.MAIN, ShopSet.ALL, SETTINGS_READ);
    CliToken token = ways.exchange(ways.job(Delegations.MAIN), ShopSet.ALL).token();
    DeviceCode code = ways.ask(ShopSet.ALL, SETTINGS_READ);
    ways.approve(staff.owner, code, ShopSet.ALL, SETTINGS_READ);
    DeviceLogin login = source.deviceLogins().find(code.userCode().loginId()).orElseThrow();
    SpaSession spa =
        world
            .the(StartSpaSession.class)
            .start(
                new Proof.Tokens(world.provider.tokenFor(world.join(Role.MERCH)), null),
                null,
                null,
                Samples.DEVICE);
    world.the(SpendRefreshCookie.class).refresh(spa.cookie(), Samples.DEVICE);
    List<Session> sessions =
        source.sessions().in(staff.owner.requireOwner(), PageRequest.first(10)).items();
    ImportedKey key =
        source.importedKeys().find(LegacyKeyId.of(world.importKey(KeyScope.READ))).orElseThrow();
    Shop shop = source.shops().find(world.shop).orElseThrow();
    ShopProfile profile = new ShopProfile(List.of(new Field("title", "text")), true);
    ShopifyLink link =
        new ShopifyLink(
            shop.id(),
            id,
            shop.domain(),
            shop.domain(),
            "link",
            2,
            new ShopifyLink.Tokens(new Sealed("a"), new Sealed("r"), Samples.NOW, null),
            new ShopifyLink.Progress(3, "failed"));
    world.save(staff.owner, new Target("7"), "{\"a\":1.10}", null);
    world.deploy(staff.owner, new Target("7"), OnLiveChange.REFUSE);
    List<SettingsVersion> versions = source.histories().all(world.account.tenant()).toList();
    AuditEntry entry = source.auditTrail().last(id).orElseThrow();
    WebhookQueue.KeptEvent kept = WebhookQueue.KeptEvent.of(Samples.account(), entry);
    MembershipStates.Answer answer = new MembershipStates.Answer(Set.of(id), Samples.NOW);
    UserId user = Samples.person().user();
    DeletedAccount marker = new DeletedAccount(new AccountId("gone"), new SystemAccountId("gone"));
    Account leaving = Samples.account().withStatus(AccountStatus.DELETING);

    move(
        Stream.<Record>concat(
                Stream.of(
                    new Stored.AccountState(world.account, Samples.NOW),
                    new Stored.AccountState(leaving, Instant.EPOCH),
                    marker,
                    new Stored.RoleOf(id, role),
                    service,
                    invite,
                    trust,
                    token,
                    login,
                    key,
                    shop,
                    new Stored.Profile(shop.id(), profile),
                    link,
                    versions.get(0),
                    versions.get(1),
                    new Stored.TrailEntry(id, entry),
                    kept,
                    new Stored.DirectoryAnswer(user, answer),
                    new Stored.GlobalMode(LegacyMode.WARN),
                    new Stored.SpentJob("job", Samples.NOW),
                    new Stored.ExpiringValue("key", "value", Samples.NOW)),
                sessions.stream())
            .toList());

    assertThat(target.accounts().from("", 10)).containsExactlyInAnyOrder(world.account, leaving);
    assertThat(target.accounts().moveTo(id, CellId.DEFAULT, Samples.NOW)).isFalse();
    assertThat(target.deletions().pending())
        .extracting(Deletions.Pending::account)
        .containsExactly(leaving);
    assertThat(target.accounts().wasDeleted(marker.id())).isTrue();
    assertThat(target.customRoles().of(id).all()).containsExactly(role);
    assertThat(target.serviceAccounts().find(id, service.id())).contains(service);
    assertThat(target.invites().find(invite.id())).contains(invite);
    assertThat(target.trusts().of(id)).containsExactly(trust);
    assertThat(target.trusts().spend(new Job("", Map.of(), "job", Samples.NOW))).isFalse();
    assertThat(target.cliTokens().find(token.id())).contains(token);
    assertThat(target.deviceLogins().find(login.id())).contains(login);
    assertThat(target.sessions().in(staff.owner.requireOwner(), PageRequest.first(10)).items())
        .hasSize(2)
        .isEqualTo(sessions);
    assertThat(target.importedKeys().of(systemId, PageRequest.first()).items())
        .containsExactly(key);
    assertThat(new OwnedShops(target.shops()).ownedBy(systemId)).containsExactly(shop);
    assertThat(target.shopProfiles().of(shop.id())).isEqualTo(profile);
    assertThat(target.shopifyLinks().find(shop.id())).contains(link);
    assertThat(target.histories().all(world.account.tenant()))
        .containsExactlyInAnyOrderElementsOf(versions);
    assertThat(target.auditTrail().last(id)).contains(entry);
    assertThat(target.webhookQueue().firstKept(kept.account())).contains(kept);
    assertThat(
            new DirectoryAnswers(target.membershipStates())
                .keepNewest(user, new MembershipStates.Answer(Set.of(), Instant.EPOCH)))
        .isEqualTo(answer);
    assertThat(target.legacyModes().global()).contains(LegacyMode.WARN);
    assertThat(target.expiringValues().take("key", Instant.EPOCH)).contains("value");
  }

  @Test
  void aConnectionAndItsUsersAreReadBackTheSame() {
    new Staff(world).define("reader", SETTINGS_READ);
    Company acme = new Company(world, null);
    acme.put(
        new ManageConnections.Order(
            acme.issuer,
            "client",
            new Secret("s"),
            null,
            "sub",
            List.of(acme.domain),
            "reader",
            false,
            true));
    List<ScimUser> users =
        List.of(
            acme.provision("ada", null).record(),
            Samples.scimUser(acme.connection(), "bob", "bob"));
    acme.owner("ada");
    SsoConnection connection = acme.connect("reader", true);

    move(
        List.of(
            new Stored.AccountState(world.account, Instant.EPOCH),
            connection,
            users.get(0),
            users.get(1)));

    assertThat(target.ssoConnections().of(id)).contains(connection);
    assertThat(target.accounts().find(id).orElseThrow().signOn()).isEqualTo(connection.rule());
    assertThat(target.scimUsers().slice(connection, 0, 9).users()).isEqualTo(users);
  }

  @Test
  void aDumpThatGivesADomainToTwoConnectionsIsRefused() {
    SsoConnection ours = new Company(world, null).connection();
    Company rival = new Company(new World(), null);
    SsoConnection theirs =
        rival.connection().changed(ours.client(), ours.callback(), ours.terms(), Samples.ENTROPY);
    List<Record> dump =
        List.of(
            new Stored.AccountState(world.account, Instant.EPOCH),
            new Stored.AccountState(rival.account, Instant.EPOCH),
            ours,
            theirs);

    assertThatThrownBy(() -> move(dump)).hasMessageContaining("domains");
  }

  @Test
  void aDumpThatGivesAUserNameToTwoUsersIsRefused() {
    SsoConnection connection = new Company(world, null).connection();
    List<Record> dump =
        List.of(
            new Stored.AccountState(world.account, Instant.EPOCH),
            connection,
            Samples.scimUser(connection, "one", "ada"),
            Samples.scimUser(connection, "another", "ada"));

    assertThatThrownBy(() -> move(dump)).hasMessageContaining("user_name");
  }

  @Test
  void theRestIsRestoredAsItWasUnlessItsAccountHasGone() {
    Membership member = Samples.membership(world.account, Samples.person(), Role.OWNER);
    MembershipState state = MembershipState.NONE.mirror(member);
    LegacyKey key = new LegacyKey(LegacyKeyId.of(new Secret("a key")), systemId, KeyScope.READ);
    List<Record> raw =
        List.of(
            new Stored.Member(id, member.user(), state),
            new Stored.Member(id, member.user(), state.remove(Samples.NOW)),
            new Stored.KnownDomain(world.shop, systemId),
            new Stored.RemovedKey(key.id(), systemId),
            new Stored.Modes(id, new AccountModes(LegacyMode.WARN, LegacyMode.DENY)),
            new Stored.KeyUse(
                new LegacyUse(
                    key,
                    Samples.NOW,
                    new Tally(3, 2, 1),
                    Set.of(SETTINGS_READ),
                    Set.of(world.shop))),
            new Stored.SignUpTotal(new SignUpCount(5, LocalDate.EPOCH, 2, List.of("a"))),
            new Stored.SignUpPass("address", "invite", Samples.NOW),
            new Stored.Backlog(
                WebhookBacklog.startingWith(new AccountId("gone"), 4, Samples.NOW)
                    .failed("500", Samples.NOW)));
    Stream<Record> strays =
        Stream.of(
            new Stored.Modes(new AccountId("gone"), AccountModes.UNSET),
            new Stored.RemovedKey(key.id(), new SystemAccountId("gone")));

    move(
        Stream.of(
                Stream.<Record>of(new Stored.AccountState(world.account, Instant.EPOCH)),
                raw.stream(),
                strays)
            .flatMap(part -> part)
            .toList());

    assertThat(dumps.records).isEqualTo(raw);
  }

  @Test
  void aLoadGoesOnFromItsLastBatchAndTakesNoOtherDumpNorAUsedStore() {
    List<Record> domains =
        IntStream.range(0, 600)
            .<Record>mapToObj(i -> new Stored.KnownDomain(new ShopDomain(i + ".test"), null))
            .toList();
    List<Fields> dump =
        dumpOf(
            Stream.concat(
                    Stream.of(new Stored.AccountState(world.account, Instant.EPOCH)),
                    domains.stream())
                .toList());
    LoadStore load = new LoadStore(target);

    assertThatThrownBy(
            () ->
                load.from(
                    "this",
                    Upgrades.CURRENT_FORMAT,
                    dump.iterator(),
                    count -> assertThat(count).isOne()))
        .isInstanceOf(AssertionError.class);
    assertThat(dumps.unfinishedLoad()).contains(new Dumps.Progress("this", 501));
    assertRefused(Reason.INVALID_REQUEST, () -> new DumpStore(target).records());
    assertRefused(
        Reason.NAME_TAKEN,
        () -> load.from("other", Upgrades.CURRENT_FORMAT, dump.iterator(), count -> {}));
    load.from("this", Upgrades.CURRENT_FORMAT, dump.iterator(), count -> {});

    assertThat(dumps.records).isEqualTo(domains);
    assertThat(dumps.batches).containsExactly(0, 1, 500, 0, 100);
    assertThat(new DumpStore(target).foreignTables()).containsExactly("orders");
    assertRefused(
        Reason.NAME_TAKEN,
        () -> load.from("this", Upgrades.CURRENT_FORMAT, dump.iterator(), count -> {}));

    assertRefused(
        Reason.INVALID_REQUEST,
        () -> LoadStore.check(Fields.of(Map.of("type", "of a later release"))));
    assertRefused(
        Reason.INVALID_REQUEST,
        () -> LoadStore.check(Fields.of(Map.of("type", "known_domain", "domain", 7))));
  }

  private void move(List<Record> records) {
    new LoadStore(target)
        .from("dump", Upgrades.CURRENT_FORMAT, dumpOf(records).iterator(), count -> {});
  }

  private static List<Fields> dumpOf(List<Record> records) {
    ListDumps source = new ListDumps();
    source.records.addAll(records);
    return new DumpStore(withDumps(new MemoryStore(), source))
        .records()
        .map(fields -> Fields.of(fields.values()))
        .toList();
  }

  private static Store withDumps(Store store, Dumps dumps) {
    return (Store)
        Proxy.newProxyInstance(
            Store.class.getClassLoader(),
            new Class<?>[] {Store.class},
            (proxy, method, arguments) ->
                method.getName().equals("dumps") ? dumps : method.invoke(store, arguments));
  }
}
