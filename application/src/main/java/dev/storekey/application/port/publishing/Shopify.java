package dev.storekey.application.port.publishing;

import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Shopify's Admin API. Its calls throw a {@link CallFailed}, and no other refusal. */
public interface Shopify {

  /** A shop's tokens. */
  record Credentials(Secret access, @Nullable Secret refresh, @Nullable Instant expiresAt) {}

  /**
   * The state of the shop's metafield when it was read; {@code digest} is absent if the metafield
   * has never been set.
   */
  record Metafield(String ownerId, @Nullable String digest) {}

  /** Why a call did not work. */
  final class CallFailed extends Exception {
    private static final long serialVersionUID = 1L;

    public enum Kind {
      /** The call was throttled, or another writer got there first. It should be retried. */
      BUSY,
      UNREACHABLE,
      TOKEN_REFUSED,
      REJECTED
    }

    private final Kind kind;

    public CallFailed(Kind kind, String why) {
      super(why);
      this.kind = kind;
    }

    public Kind kind() {
      return kind;
    }
  }

  /**
   * A grant for a shop that has no token yet, whose tokens come by {@code client_credentials}. Its
   * access token has expired, and {@link #refresh} turns its other secret into a new one.
   *
   * @param clientId with {@code clientSecret}, the app's; both null for the server's own app
   * @throws Refusal {@code invalid_request} if there are no such credentials
   */
  Credentials byClientCredentials(@Nullable String clientId, @Nullable Secret clientSecret);

  /** Refuses a link that could not work, or whose host must not be trusted with secrets. */
  void requireUsable(ShopDomain admin, Credentials grant);

  Metafield look(ShopDomain admin, Secret access) throws CallFailed;

  /** Sets the metafield, unless it has changed since {@code seen} was read. */
  void replace(ShopDomain admin, Secret access, Metafield seen, SettingsJson settings)
      throws CallFailed;

  /** Exchanges the refresh token, which works only once, for new tokens. */
  Credentials refresh(ShopDomain admin, Secret refresh) throws CallFailed;
}
