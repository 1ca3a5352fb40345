package dev.storekey.adapters.web.console.account;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The page of the workspace itself. {@code name} is its name, or what was typed for it. */
public record WorkspaceView(PageLayout layout, String name, @Nullable Problem problem) {}
