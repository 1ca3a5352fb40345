package dev.storekey.domain.access;

import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.UserId;
import org.jspecify.annotations.Nullable;

/**
 * An app that acts for a person.
 *
 * @param resource the one place where its token works; null if it works wherever a CLI token does
 */
public record AppUse(ClientId client, UserId person, @Nullable ResourceUri resource) {}
