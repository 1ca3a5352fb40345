package dev.storekey.adapters.web.console.account;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.settings.RequestState;

/** The page of the open requests to deploy. */
public record Requests(PageLayout layout, Page<RequestState> open) {}
