package dev.storekey.adapters.web.console.page;

import dev.storekey.adapters.web.http.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The page for a refusal. It has no layout if nobody is signed in. */
public record ErrorPage(@Nullable PageLayout layout, Problem problem) {}
