package dev.storekey.testing.contract.ports;

import static dev.storekey.domain.settings.NamedVersion.NONE;
import static dev.storekey.domain.settings.NamedVersion.numbered;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.storekey.application.audit.ReadAuditTrail;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.port.settings.ShopProfiles;
import dev.storekey.application.publishing.ChangeShopifyLink;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.application.settings.ListStagedThemes;
import dev.storekey.application.settings.ListStagedThemes.Staged;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Author;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditFilter;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.ThemeStart;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The contracts of {@link Histories}, {@link ShopProfiles} and {@link ShopifyLinks}. */
public interface SettingsContract extends StoreUnderTest {

  private static ShopId newShopId() {
    return new ShopId(Samples.ENTROPY.newId());
  }

  /** Saves fifty times at once, through four nodes, and gives each one's snapshot or refusal. */
  private List<Object> fiftySaves(World world, Long expectedVersion) {
    List<Actor> people =
        Stream.<Actor>generate(() -> world.signedIn(Role.MEMBER)).limit(5).toList();
    List<EditSettings> nodes =
        Stream.generate(() -> new World(store()).the(EditSettings.class)).limit(4).toList();
    return Race.of(
        50,
        i -> {
          try {
            EditSettings.Draft draft =
                new EditSettings.Draft(
                    new SettingsJson("{\"by\":" + i + "}"),
                    numbered(expectedVersion),
                    NONE,
                    "racer " + i);
            return nodes
                .get(i % nodes.size())
                .save(people.get(i % people.size()), world.shop, Target.LIVE, draft)
                .snapshot();
          } catch (Refusal refusal) {
            return refusal;
          }
        });
  }

  @Test
  default void revisionsComeBackAsTheyWentInAndEachRecordHasItsOwn() {
    Tenant tenant = storedAccount().tenant();
    ShopId shop = newShopId();
    Histories.History history = store().histories().of(tenant, shop, Target.LIVE);
    String odd = "{ \"z\": 12345678901234567890, \"\": [1.10, null, \"🛍\\u0000'\"],\n\"pad\": \"";
    SettingsJson largest =
        new SettingsJson(odd + "x".repeat(256 * 1024 - odd.getBytes(UTF_8).length - 2) + "\"}");
    Revision first =
        new Revision(
            new Version(
                1,
                EventType.DEPLOY,
                new Authorship(ActorId.parse("user:a:b"), "Zoë", "cli", Samples.NOW),
                0L,
                new ThemeStart(3, 4),
                5L,
                null),
            largest);
    Revision second =
        new Revision(
            new Version(
                2,
                EventType.DELETE,
                new Authorship(Author.SystemWriter.INSTANCE, null, null, Samples.NOW),
                null,
                null,
                null,
                null),
            null);
    assertThat(history.head()).isEmpty();

    assertThat(
            Stream.of(first, second, new Revision(first.version(), SettingsJson.EMPTY))
                .map(history::append))
        .containsExactly(true, true, false);

    assertThat(history.head()).contains(second);
    assertThat(history.find(1)).contains(first);
    assertThat(history.find(3)).isEmpty();
    assertThat(history.before(Long.MAX_VALUE, 9))
        .containsExactly(second.version(), first.version());
    assertThat(history.before(2, 9)).containsExactly(first.version());
    assertThat(history.before(-1, 9)).isEmpty();
    assertThat(store().histories().of(tenant, shop, new Target("live")).head()).isEmpty();
    assertThat(store().histories().of(tenant, newShopId(), Target.LIVE).head()).isEmpty();
    assertThat(store().histories().of(storedAccount().tenant(), shop, Target.LIVE).head())
        .isEmpty();
  }

  @Test
  default void fiftySavesOfOneVersionGiveOneWinnerAndFortyNineConflictsThatNameIt() {
    List<Object> results = fiftySaves(new World(store()), 0L);

    List<Snapshot> winners =
        results.stream().filter(Snapshot.class::isInstance).map(Snapshot.class::cast).toList();
    assertThat(winners).extracting(Snapshot::number).containsExactly(1L);
    Authorship winner = winners.get(0).version().by();
    assertThat(
            results.stream()
                .filter(Refusal.class::isInstance)
                .map(refusal -> ((Refusal) refusal).extensions()))
        .hasSize(49)
        .containsOnly(
            Map.of(
                "expectedVersion",
                0L,
                "currentVersion",
                1L,
                "changeSource",
                winner.source(),
                "updatedBy",
                winner.author().value(),
                "updatedByDisplay",
                winner.display(),
                "lastUpdated",
                winner.at().toString()));
  }

  @Test
  default void fiftySavesOfNoVersionGiveFiftyVersionsWithNoGapAndOneUnbrokenChain() {
    World world = new World(store());
    SessionActor owner = world.signedIn(Role.OWNER);

    List<Snapshot> saved = fiftySaves(world, null).stream().map(Snapshot.class::cast).toList();

    assertThat(saved)
        .extracting(Snapshot::number)
        .containsExactlyInAnyOrderElementsOf(LongStream.rangeClosed(1, 50).boxed().toList());
    assertThat(saved)
        .allSatisfy(
            each ->
                assertThat(
                        world
                            .the(ReadSettings.class)
                            .at(owner, world.shop, Target.LIVE, each.number()))
                    .isEqualTo(each));
    ReadAuditTrail trail = world.the(ReadAuditTrail.class);
    assertThat(
            trail
                .list(
                    owner,
                    new AuditFilter(null, Action.SETTINGS_SAVED, null, null, null),
                    PageRequest.first(99))
                .items())
        .hasSize(50);
    assertThat(trail.verify(owner, null).isIntact()).isTrue();
  }

  @Test
  default void aChangeToAProfileLeavesWhatItDoesNotName() {
    ShopProfiles profiles = store().shopProfiles();
    ShopId shop = newShopId();
    List<Field> fields = List.of(new Field("größe, 'x'", "list of text"), new Field("a", "text"));
    profiles.apply(shop, new ShopProfile.Change(null, null));
    assertThat(profiles.of(shop)).isEqualTo(ShopProfile.BLANK);

    profiles.apply(shop, new ShopProfile.Change(fields, null));
    profiles.apply(shop, new ShopProfile.Change(null, true));
    assertThat(profiles.of(shop)).isEqualTo(new ShopProfile(fields, true));

    profiles.apply(shop, new ShopProfile.Change(List.of(), false));
    assertThat(profiles.of(shop)).isEqualTo(ShopProfile.BLANK);
  }

  @Test
  default void aLinkAdvancesOneRevisionAtATimeAndNotOnceItIsReplacedOrRemoved() {
    ShopifyLinks links = store().shopifyLinks();
    ShopifyLink.Tokens bare = new ShopifyLink.Tokens(new Sealed("a"), null, null, null);
    ShopifyLink link =
        new ShopifyLink(
            newShopId(),
            storedAccount().id(),
            Samples.domain(),
            Samples.domain(),
            "first",
            0,
            bare,
            ShopifyLink.Progress.NONE);
    ShopifyLink full =
        link.with(
            new ShopifyLink.Tokens(new Sealed("b"), new Sealed("r"), Samples.NOW, Samples.NOW));
    links.put(link);

    assertThat(Race.of(RACERS, i -> links.advanceTo(full))).containsOnlyOnce(true);
    ShopifyLink failed =
        new ChangeShopifyLink(links)
            .change(link, stored -> stored.with(new ShopifyLink.Progress(3, "No.")))
            .orElseThrow();
    assertThat(links.find(link.shop()))
        .contains(failed)
        .contains(full.with(new ShopifyLink.Progress(3, "No.")));
    assertThat(links.all()).contains(link.shop());

    ShopifyLink replacement =
        new ShopifyLink(
            link.shop(),
            link.account(),
            link.domain(),
            link.admin(),
            "second",
            0,
            bare,
            ShopifyLink.Progress.NONE);
    links.put(replacement);
    assertThat(links.advanceTo(full)).isFalse();
    assertThat(links.find(link.shop())).contains(replacement);

    assertThat(Stream.of(1, 2).map(any -> links.remove(link.shop()))).containsExactly(true, false);
    assertThat(links.advanceTo(replacement.with(bare))).isFalse();
    assertThat(links.find(link.shop())).isEmpty();
    assertThat(links.all()).doesNotContain(link.shop());
  }

  @Test
  default void aShopsStagedThemesArePagedByIdWithoutDeletedOnesOrAnotherShops() {
    World world = new World(store());
    SessionActor owner = world.signedIn(Role.OWNER);
    SessionActor merch = world.signedIn(Role.MERCH);
    EditSettings edit = world.the(EditSettings.class);
    ListStagedThemes themes = world.the(ListStagedThemes.class);
    world.save(owner, Target.LIVE, "{\"a\":1}", null);
    for (String theme : List.of("live", "7", "7-b", "7", "gone")) {
      world.save(merch, new Target(theme), theme.equals("7") ? "{ \"a\": 1 }" : "{}", null);
    }
    edit.delete(owner, world.shop, new Target("gone"), NONE);
    edit.save(
        owner,
        world.otherShop,
        new Target("0"),
        new EditSettings.Draft(SettingsJson.EMPTY, NONE, NONE, null));

    Page<Staged> first = themes.of(owner, world.shop, PageRequest.first(2));
    Page<Staged> second = themes.of(owner, world.shop, new PageRequest(2, first.next()));

    assertThat(first.items())
        .extracting(Staged::theme, each -> each.version().number(), Staged::differsFromLive)
        .containsExactly(tuple("7", 2L, false), tuple("7-b", 1L, true));
    assertThat(first.items().get(0).version().by().author()).isEqualTo(merch.id());
    assertThat(second.items()).extracting(Staged::theme).containsExactly("live");
    assertThat(second.next()).isNull();
    store().histories().reset(owner.requireOwner());
    assertThat(themes.of(owner, world.shop, PageRequest.first(2)).items()).isEmpty();
  }
}
