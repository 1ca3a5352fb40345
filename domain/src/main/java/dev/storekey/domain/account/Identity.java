package dev.storekey.domain.account;

import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import org.jspecify.annotations.Nullable;

/**
 * A person, as an identity provider has just vouched for them. It is no credential: it says who
 * they are, and nothing of what they may do.
 *
 * @param email absent if the provider gave none, or did not say that it is verified
 */
public record Identity(UserId user, @Nullable Email email) {}
