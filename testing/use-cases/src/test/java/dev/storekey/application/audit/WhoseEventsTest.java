package dev.storekey.application.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.AuditFilter;
import dev.storekey.domain.audit.DisplayNames;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.OnLiveChange;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.World;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The trail says whose token or which key made a change, and what was put live. */
class WhoseEventsTest {

  private final World world = new World();
  private final SessionActor owner = world.signedIn(Role.OWNER);
  private final Identity ada = world.join(Role.MEMBER);

  private List<AuditEntry> events(Action action, String who) {
    AuditFilter filter = new AuditFilter(null, action, null, null, null);
    return world
        .the(ReadAuditTrail.class)
        .list(owner, who == null ? filter : filter.by("actor", who), PageRequest.first())
        .items();
  }

  @Test
  void aFilterByAPersonFollowsTheirTokensEvenOnceTheyHaveLeft() {
    Secret token = world.mint(world.logIn(ada), ShopSet.ALL).text();
    world.save(world.actor(token), new Target("7"), "{}", null);
    world.save(owner, new Target("8"), "{}", null);
    world.remove(ada);
    String id = ActorId.of(ada.user()).value();

    assertThat(events(Action.SETTINGS_SAVED, null))
        .extracting(AuditEntry::onBehalfOf)
        .containsExactly(null, id);
    assertThat(Stream.of(id, ada.email().value()))
        .allSatisfy(
            who ->
                assertThat(events(Action.SETTINGS_SAVED, who))
                    .singleElement()
                    .extracting(AuditEntry::onBehalfOf)
                    .isEqualTo(id));
    assertThat(world.the(ReadAuditTrail.class).verify(owner, null).isIntact()).isTrue();
  }

  @Test
  void itNamesTheKeyTheThemeAndTheVersion() {
    Actor key = world.actor(world.importKey(KeyScope.READ_WRITE));
    world.save(key, Target.LIVE, "{}", null);
    world.save(owner, new Target("sale"), "{\"a\":1}", null);
    world.deploy(owner, new Target("sale"), OnLiveChange.REPLACE);
    world.the(EditSettings.class).restore(key, world.shop, Target.LIVE, 1, NamedVersion.NONE);

    assertThat(events(Action.SETTINGS_DEPLOYED, null).get(0).names().target())
        .isEqualTo("theme sale");
    assertThat(events(Action.SETTINGS_RESTORED, null).get(0).names())
        .isEqualTo(new DisplayNames("ERP", "version 1"));
  }
}
