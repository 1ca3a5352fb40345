package dev.storekey.domain.account;

import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import org.jspecify.annotations.Nullable;

/**
 * A person whose identity the identity provider has just verified. This is not a credential: it
 * says who they are, not what they may do.
 *
 * @param email absent if the provider gave none, or did not say that it is verified
 */
public record Identity(UserId user, @Nullable Email email) {}
