package dev.storekey.adapters.web.console.team;

import dev.storekey.adapters.web.console.page.ShopChoices;
import dev.storekey.application.team.ListRoles;
import java.util.List;

/** The roles and shops that the viewer can give. */
public record AccessChoices(RoleWords words, List<ListRoles.Listed> roles, ShopChoices shops) {}
