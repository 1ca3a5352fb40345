package dev.storekey.application.settings;

import dev.storekey.application.port.settings.Histories;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.Target;
import java.util.List;

/** A shop's live and staged records, for a caller who has a permit for the shop. */
record ShopRecords(ShopPermit permit, Histories histories, Defaults defaults) {
  RecordHistory of(Target target) {
    return new RecordHistory(histories.of(permit.tenant(), permit.shopId(), target), defaults);
  }

  RecordHistory live() {
    return of(Target.LIVE);
  }

  List<Target> themes() {
    return histories.themesOf(permit);
  }
}
