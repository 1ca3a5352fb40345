package dev.storekey.domain.access;

import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.Tenant;
import org.jspecify.annotations.Nullable;

/**
 * A {@link SessionActor} who signed in to one shop. Routes that get their shop from the session,
 * rather than from the request, take this type.
 */
public final class StoreActor extends SessionActor {
  private final Binding binding;

  /** The shop, and the name of the person's role in its account. */
  public record Binding(ShopId id, ShopDomain domain, String role) {}

  public StoreActor(
      Login login,
      @Nullable Email email,
      Tenant tenant,
      Grant grant,
      WorkspaceRules rules,
      Binding binding) {
    super(login, email, tenant, grant, rules);
    this.binding = binding;
  }

  public Binding binding() {
    return binding;
  }
}
