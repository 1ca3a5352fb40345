package dev.storekey.adapters.web.console.account;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.application.port.Page;
import dev.storekey.domain.account.Shop;

/** The page on which a person chooses a shop to edit. */
public record ShopPicker(PageLayout layout, Page<Shop> shops) {}
