package dev.storekey.adapters.sql.publishing;

import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import org.jspecify.annotations.Nullable;

@MappedEntity("shopify_links")
public record ShopifyLinkRow(
    @Id String shopId,
    String accountId,
    String domain,
    String adminDomain,
    String linkId,
    long revision,
    String accessToken,
    @Nullable String refreshToken,
    @Nullable Long expiresAt,
    @Nullable Long refreshingUntil,
    long settledVersion,
    @Nullable String failure) {

  static ShopifyLinkRow of(ShopifyLink link) {
    ShopifyLink.Tokens tokens = link.tokens();
    Sealed refresh = tokens.refresh();
    return new ShopifyLinkRow(
        link.shop().value(),
        link.account().value(),
        link.domain().value(),
        link.admin().value(),
        link.id(),
        link.revision(),
        tokens.access().ciphertext(),
        refresh == null ? null : refresh.ciphertext(),
        Columns.millis(tokens.expiresAt()),
        Columns.millis(tokens.refreshingUntil()),
        link.progress().version(),
        link.progress().failure());
  }

  public ShopifyLink toDomain() {
    return new ShopifyLink(
        new ShopId(shopId),
        new AccountId(accountId),
        new ShopDomain(domain),
        new ShopDomain(adminDomain),
        linkId,
        revision,
        new ShopifyLink.Tokens(
            new Sealed(accessToken),
            refreshToken == null ? null : new Sealed(refreshToken),
            Columns.time(expiresAt),
            Columns.time(refreshingUntil)),
        new ShopifyLink.Progress(settledVersion, failure));
  }
}
