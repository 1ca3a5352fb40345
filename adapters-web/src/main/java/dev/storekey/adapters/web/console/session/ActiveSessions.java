package dev.storekey.adapters.web.console.session;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.application.port.paging.Page;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.SessionId;

/** The page that lists a person's sessions. */
public record ActiveSessions(PageLayout layout, SessionId current, Page<Session> sessions) {}
