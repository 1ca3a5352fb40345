package dev.storekey.domain.policy;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.Text;
import java.util.Set;

/** An API, such as an MCP server, for which an app can get a token that works nowhere else. */
public record Resource(ResourceUri uri, String name, Set<Scope> scopes) {
  public Resource {
    name = Text.name("name", name);
    scopes = Set.copyOf(scopes);
    if (scopes.contains(Scope.TOKENS_MANAGE)) {
      throw Refusal.invalid("scopes", "must not have tokens:manage, which no app can hold");
    }
  }
}
