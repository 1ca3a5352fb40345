package dev.storekey.application.settings;

import static dev.storekey.application.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ManageShops;
import dev.storekey.application.fake.FakeStore;
import dev.storekey.application.port.IndexFields;
import dev.storekey.application.testing.World;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopDomain;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ReadSettingsTest {
  private static final Field INDEXED = new Field("price", "number");
  private static final Field REGISTERED = new Field("title", "text");

  private final IndexFields index =
      permit ->
          Optional.of(List.of(INDEXED)).filter(any -> permit.domain().equals(this.world.shop));
  private final World world = new World(new FakeStore(), index);
  private final SessionActor owner = world.signedIn(Role.OWNER);
  private final ReadSettings read = world.the(ReadSettings.class);

  @Test
  void anyVersionCanBeReadAndVersionZeroIsTheDefaults() {
    world.save(owner, Target.LIVE, "{\"n\":1}", null);
    world.save(owner, Target.LIVE, "{\"n\":2}", null);
    assertThat(read.at(owner, world.shop, Target.LIVE, 1).settings().text()).isEqualTo("{\"n\":1}");
    assertThat(read.at(owner, world.shop, Target.LIVE, 0).settings())
        .isEqualTo(read.defaults(owner))
        .isEqualTo(World.DEFAULTS);
    assertRefused(Reason.NOT_FOUND, () -> read.at(owner, world.shop, Target.LIVE, -1));
  }

  @Test
  void aShopsFieldsAreItsIndexsOrElseThoseRegistered() {
    for (ShopDomain shop : List.of(world.shop, world.otherShop)) {
      world
          .the(ManageShops.class)
          .put(
              world.operator,
              world.account.id(),
              shop,
              new ManageShops.Order(null, new ShopProfile.Change(List.of(REGISTERED), null), null));
    }
    assertThat(world.the(ReadFields.class).of(owner, world.shop)).containsExactly(INDEXED);
    assertThat(world.the(ReadFields.class).of(owner, world.otherShop)).containsExactly(REGISTERED);
  }
}
