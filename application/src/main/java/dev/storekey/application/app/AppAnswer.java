package dev.storekey.application.app;

import dev.storekey.domain.policy.RedirectUri;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import org.jspecify.annotations.Nullable;

/** What the browser takes back to an app: a code, or else a refusal. */
public record AppAnswer(
    RedirectUri to, @Nullable String state, @Nullable Secret code, @Nullable Refusal refusal) {}
