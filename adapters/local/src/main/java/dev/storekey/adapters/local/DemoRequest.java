package dev.storekey.adapters.local;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.store.Store;
import dev.storekey.application.settings.LatestRequests;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.settings.Authors;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.Content;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.Note;
import dev.storekey.domain.settings.Requester;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.ThemeStart;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.Tenant;
import java.time.Instant;

/** A staged theme of the demo data, which waits for approval. */
final class DemoRequest {
  private static final Target THEME = new Target("spring-sale");

  private DemoRequest() {}

  static void add(Store store, Membership by, ShopDomain domain, Entropy entropy, Instant now) {
    Tenant tenant = store.accounts().find(by.account()).orElseThrow().tenant();
    ShopId shop = store.shops().find(domain).orElseThrow().id();
    Requester requester =
        new Requester(ActorId.of(by.user()), requireNonNull(by.email()).value(), by.id(), null);
    String live =
        requireNonNull(
                store.histories().of(tenant, shop, Target.LIVE).head().orElseThrow().settings())
            .text();
    SettingsJson settings =
        new SettingsJson(
            live.replace("\"perPage\":24", "\"perPage\":48")
                .replace("Search Acme Europe", "Search the spring sale"));
    Revision staged =
        new Snapshot(null, SettingsJson.EMPTY)
            .next(
                EventType.SAVE,
                new Authorship(requester.id(), requester.display(), "demo", now),
                Content.staged(settings, new ThemeStart(1, 1)),
                null);
    store.histories().of(tenant, shop, THEME).append(staged);
    DeployRequest request =
        new DeployRequest(
            DeployRequest.newId(entropy, now),
            by.account(),
            shop,
            domain,
            THEME,
            1,
            new Snapshot(staged.version(), settings).tagIn(shop),
            requester,
            Authors.of(by.user(), by.email()),
            new Note("For the sale, which starts on Monday."),
            now,
            0,
            DeployRequest.Status.OPEN,
            null,
            null);
    store.deployRequests().add(request);
    new LatestRequests(store.expiringValues()).replaceWith(request);
  }
}
