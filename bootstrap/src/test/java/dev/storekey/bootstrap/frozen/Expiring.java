package dev.storekey.bootstrap.frozen;

import static dev.storekey.bootstrap.frozen.Acme.after;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.domain.access.Permit;
import dev.storekey.testing.World;
import java.time.Instant;

/** A value that still waits to be taken, and one that has expired. */
final class Expiring implements Sample {
  @Override
  public void write(Site site) {
    site.store().expiringValues().put("waiting", "a hint", after(3600));
    site.store().expiringValues().put("expired", "a hint", after(3));
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    ExpiringValues values = site.store().expiringValues();
    Instant now = Site.CLOCK.instant();
    assertThat(values.take("waiting", now)).contains("a hint");
    assertThat(values.take("expired", now)).isEmpty();
  }

  @Override
  public boolean isIn(Release release) {
    return !release.toString().equals("0.1.0");
  }
}
