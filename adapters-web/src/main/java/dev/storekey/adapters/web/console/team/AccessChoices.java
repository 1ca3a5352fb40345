package dev.storekey.adapters.web.console.team;

import dev.storekey.adapters.web.console.page.ShopChoices;
import dev.storekey.application.team.ManageRoles;
import java.util.List;

/** The roles and shops that the viewer can give. */
public record AccessChoices(RoleWords words, List<ManageRoles.Listed> roles, ShopChoices shops) {}
