package dev.storekey.testing.fake;

import dev.storekey.application.port.publishing.Shopify;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** One shop's metafield, behind tokens of which only the latest work. */
public final class FakeShopify implements Shopify {
  public static final ShopDomain UNTRUSTED = new ShopDomain("untrusted.test");

  /** What the next looks at the metafield meet with. */
  public final Queue<CallFailed.Kind> failures = new ArrayDeque<>();

  public final List<String> written = new ArrayList<>();
  public int refreshes;

  /** Runs once a refresh token has been spent, before the reply. */
  public Runnable duringRefresh = () -> {};

  private final InstantSource clock;

  public FakeShopify(InstantSource clock) {
    this.clock = clock;
  }

  /** The tokens that work now. They last an hour. */
  public Shopify.Credentials grant() {
    return new Shopify.Credentials(
        new Secret("access-" + refreshes),
        new Secret("refresh-" + refreshes),
        clock.instant().plus(Duration.ofHours(1)));
  }

  @Override
  public void requireUsable(ShopDomain admin, Shopify.Credentials grant) {
    if (admin.equals(UNTRUSTED)) {
      throw Refusal.invalid("admin", "is not Shopify's");
    }
  }

  @Override
  public Shopify.Credentials byClientCredentials(
      @Nullable String clientId, @Nullable Secret clientSecret) {
    throw Refusal.invalid("shopify.access_token", "is required");
  }

  @Override
  public Metafield look(ShopDomain admin, Secret access) throws CallFailed {
    CallFailed.Kind kind = failures.poll();
    if (kind != null) {
      throw new CallFailed(kind, kind.name());
    }
    require(grant().access(), access);
    return new Metafield("owner", null);
  }

  @Override
  public void replace(ShopDomain admin, Secret access, Metafield seen, SettingsJson settings) {
    written.add(settings.text());
  }

  @Override
  public Shopify.Credentials refresh(ShopDomain admin, Secret refresh) throws CallFailed {
    require(grant().refresh(), refresh);
    refreshes++;
    duringRefresh.run();
    return grant();
  }

  private static void require(Secret current, Secret presented) throws CallFailed {
    if (!current.hash().matches(presented)) {
      throw new CallFailed(CallFailed.Kind.TOKEN_REFUSED, "Old token.");
    }
  }
}
