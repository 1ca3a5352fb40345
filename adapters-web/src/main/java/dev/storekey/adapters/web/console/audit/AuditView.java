package dev.storekey.adapters.web.console.audit;

import dev.storekey.adapters.web.console.page.ActorNames;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.port.Page;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.Verdict;
import org.jspecify.annotations.Nullable;

/** The audit trail page. {@code verdict} is null unless the viewer asked to verify the trail. */
public record AuditView(
    PageLayout layout,
    AuditForm form,
    Page<AuditEntry> events,
    ActorNames names,
    @Nullable Verdict verdict,
    @Nullable Problem problem) {}
