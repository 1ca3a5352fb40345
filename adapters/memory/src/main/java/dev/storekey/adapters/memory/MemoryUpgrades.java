package dev.storekey.adapters.memory;

import dev.storekey.application.mapping.SessionMappings;
import dev.storekey.application.mapping.StoredText;
import dev.storekey.application.mapping.TokenMappings;
import dev.storekey.application.port.store.Upgrades;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Trust;

/** The store is in an earlier format only after a dump of one has been loaded into it. */
final class MemoryUpgrades implements Upgrades {
  private final MemoryCliTokens tokens;
  private final MemoryTrusts trusts;
  private final MemorySessions sessions;
  private volatile long format = CURRENT_FORMAT;

  MemoryUpgrades(MemoryCliTokens tokens, MemoryTrusts trusts, MemorySessions sessions) {
    this.tokens = tokens;
    this.trusts = trusts;
    this.sessions = sessions;
  }

  @Override
  public long format() {
    return format;
  }

  @Override
  public void setFormat(long format) {
    this.format = format;
  }

  @Override
  public void setShops(CliToken token, ShopSet shops) {
    tokens.change(
        token.id(), stored -> TokenMappings.TOKEN.changing(stored, "shops", shops.storedNames()));
  }

  @Override
  public void setShops(Trust trust, ShopSet shops) {
    trusts.change(
        trust.id(), stored -> TokenMappings.TRUST.changing(stored, "shops", shops.storedNames()));
  }

  @Override
  public void setShops(Session session, ShopSet shops) {
    sessions.change(
        session.id(),
        stored -> SessionMappings.SESSION.changing(stored, "shops", shops.storedNames()));
  }

  @Override
  public void setRole(Session session, AssignedRole role) {
    sessions.change(
        session.id(),
        stored -> SessionMappings.SESSION.changing(stored, "role_at_login", StoredText.of(role)));
  }

  /** This store searches its records, and has no index. */
  @Override
  public void indexName(Account account) {}

  @Override
  public void indexEmail(Membership member) {}
}
