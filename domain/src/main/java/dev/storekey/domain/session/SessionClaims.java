package dev.storekey.domain.session;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import org.jspecify.annotations.Nullable;

/**
 * What a session JWT says.
 *
 * @param store present in a store session only
 */
public record SessionClaims(
    SessionId session,
    JwtId jwtId,
    UserId user,
    @Nullable Email email,
    SystemAccountId systemAccountId,
    CellId cellId,
    Grant grant,
    StoreActor.@Nullable Binding store,
    Validity validity) {}
