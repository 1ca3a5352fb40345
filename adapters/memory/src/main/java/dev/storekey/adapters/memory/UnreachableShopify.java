package dev.storekey.adapters.memory;

import dev.storekey.application.port.publishing.Shopify;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import org.jspecify.annotations.Nullable;

/** Takes any link, and is never reached. Publishing is tested with the real adapter. */
public final class UnreachableShopify implements Shopify {

  @Override
  public void requireUsable(ShopDomain admin, Shopify.Credentials grant) {}

  @Override
  public Shopify.Credentials byClientCredentials(
      @Nullable String clientId, @Nullable Secret clientSecret) {
    throw Refusal.invalid("shopify.access_token", "is required");
  }

  @Override
  public Metafield look(ShopDomain admin, Secret access) throws CallFailed {
    throw down();
  }

  @Override
  public void replace(ShopDomain admin, Secret access, Metafield seen, SettingsJson settings)
      throws CallFailed {
    throw down();
  }

  @Override
  public Shopify.Credentials refresh(ShopDomain admin, Secret refresh) throws CallFailed {
    throw down();
  }

  private static CallFailed down() {
    return new CallFailed(CallFailed.Kind.UNREACHABLE, "Down.");
  }
}
