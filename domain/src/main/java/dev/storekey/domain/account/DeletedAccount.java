package dev.storekey.domain.account;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.SystemAccountId;

/** All that is left of a deleted account. It keeps a login or a directory from bringing it back. */
public record DeletedAccount(AccountId id, SystemAccountId systemId) {}
