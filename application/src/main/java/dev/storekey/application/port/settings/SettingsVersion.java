package dev.storekey.application.port.settings;

import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;

/** One version of a shop's settings, with where it belongs. */
public record SettingsVersion(
    SystemAccountId owner, ShopId shop, Target target, Revision revision) {}
