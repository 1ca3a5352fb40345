package dev.storekey.adapters.web.http.load;

import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.port.settings.SettingsVersion;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.Tenant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Charges each request's {@link Work} for the settings that it reads, so that no route can forget
 * to.
 */
public record MeteredHistories(Histories stored) implements Histories {
  @Override
  public History of(Tenant tenant, ShopId shop, Target target) {
    return new Metered(stored.of(tenant, shop, target));
  }

  @Override
  public List<Target> themesOf(ShopPermit permit) {
    return stored.themesOf(permit);
  }

  @Override
  public void reset(Permit permit) {
    stored.reset(permit);
  }

  /** A stream holds one small batch at a time. */
  @Override
  public Stream<SettingsVersion> all(Tenant tenant) {
    return stored.all(tenant);
  }

  private record Metered(History stored) implements History {
    @Override
    public Optional<Revision> head() {
      return charged(stored.head());
    }

    @Override
    public Optional<Revision> find(long number) {
      return charged(stored.find(number));
    }

    @Override
    public boolean append(Revision revision) {
      return stored.append(revision);
    }

    @Override
    public List<Version> before(long number, int count) {
      return stored.before(number, count);
    }

    private static Optional<Revision> charged(Optional<Revision> read) {
      read.map(Revision::settings)
          .ifPresent(settings -> Work.holdsSettings(settings.text().length()));
      return read;
    }
  }
}
