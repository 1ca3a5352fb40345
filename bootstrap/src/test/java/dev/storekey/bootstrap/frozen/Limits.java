package dev.storekey.bootstrap.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.common.Counters;
import dev.storekey.domain.access.Permit;
import dev.storekey.testing.World;
import java.util.Set;

/** A limit that the platform has raised. */
final class Limits implements Sample {
  private static final Counters.Counter LIMIT =
      new Counters.Counter(Acme.ID, "history_limit", 5L << 30);

  @Override
  public void write(Site site) {
    site.store().counters().set(LIMIT);
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    assertThat(site.store().counters().get(Acme.ID, LIMIT.name())).contains(LIMIT.value());
  }

  @Override
  public boolean isIn(Release release) {
    return !Set.of("0.1.0", "0.2.0").contains(release.toString());
  }
}
