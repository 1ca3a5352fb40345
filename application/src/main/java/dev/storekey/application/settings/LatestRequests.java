package dev.storekey.application.settings;

import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.ShopId;
import java.time.Instant;
import java.util.Optional;

/** Which request is each theme's latest, for as long as that can be open. */
public record LatestRequests(ExpiringValues ids) {
  Optional<String> idOf(ShopId shop, Target theme, Instant now) {
    return ids.get(keyOf(shop, theme), now);
  }

  /** Makes this its theme's latest request, and gives the id of the one that was. */
  public Optional<String> replaceWith(DeployRequest request) {
    String key = keyOf(request.shop(), request.theme());
    Optional<String> earlier;
    do {
      earlier = ids.get(key, request.createdAt());
    } while (!ids.replace(
        key, earlier.orElse(null), request.id(), request.createdAt(), request.expiresAt()));
    return earlier;
  }

  private static String keyOf(ShopId shop, Target theme) {
    return "deploy request " + Sha256.hex(shop.value() + " " + theme.key());
  }
}
