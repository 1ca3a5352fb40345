package dev.storekey.application.fake;

import dev.storekey.application.port.Shopify;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;

/** Takes any link, and is never reached. Publishing is tested with the real adapter. */
public final class UnreachableShopify implements Shopify {

  @Override
  public void requireUsable(ShopDomain admin, Shopify.Grant grant) {}

  @Override
  public Sighting look(ShopDomain admin, Secret access) throws Setback {
    throw down();
  }

  @Override
  public void replace(ShopDomain admin, Secret access, Sighting seen, SettingsJson settings)
      throws Setback {
    throw down();
  }

  @Override
  public Shopify.Grant refresh(ShopDomain admin, Secret refresh) throws Setback {
    throw down();
  }

  private static Setback down() {
    return new Setback(Setback.Kind.UNREACHABLE, "Down.");
  }
}
