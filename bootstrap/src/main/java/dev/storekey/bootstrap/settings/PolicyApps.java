package dev.storekey.bootstrap.settings;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.policy.AppPolicy;
import dev.storekey.domain.policy.RedirectUri;
import dev.storekey.domain.policy.Resource;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.Text;
import java.net.URI;
import java.util.List;
import java.util.Set;
import org.yaml.snakeyaml.nodes.Node;

/** Reads the policy's {@code apps} and {@code resources}. */
final class PolicyApps {
  private PolicyApps() {}

  static AppPolicy in(PolicyEntry root, ScopeRegistry registry) {
    AppPolicy apps = AppPolicy.NONE;
    for (Node node : root.items("apps")) {
      apps =
          withApp(
              apps, PolicyEntry.of(node, "client_id", "name", "redirect_uris", "secret_sha256"));
    }
    for (Node node : root.items("resources")) {
      apps = withResource(apps, PolicyEntry.of(node, "uri", "name", "scopes"), registry);
    }
    return apps;
  }

  private static AppPolicy withApp(AppPolicy apps, PolicyEntry app) {
    ClientId id = app.required("client_id", ClientId::new);
    try {
      if (app.values().size() == 1 && id.isAddress()) {
        URI unused = id.address(); // Refuses an id that could never be fetched.
        return apps.withApp(id, null);
      }
      SecretHash secret =
          app.one("secret_sha256", text -> PolicyFile.hash("secret_sha256", text)).orElse(null);
      return apps.withApp(
          id,
          new App(
              id,
              app.required("name", name -> Text.name("name", name)),
              List.copyOf(app.requiredEach("redirect_uris", RedirectUri::parse)),
              secret,
              null,
              /* isPublic= */ secret == null));
    } catch (Refusal e) {
      throw PolicyEntry.mistakeAt(app.node(), e);
    }
  }

  private static AppPolicy withResource(
      AppPolicy apps, PolicyEntry resource, ScopeRegistry registry) {
    Set<Scope> scopes = PolicyFile.scopesUnder("scopes", resource, registry);
    if (scopes.isEmpty()) {
      throw resource.lacks("scopes");
    }
    String name = resource.required("name", text -> text);
    return resource.required(
        "uri", uri -> apps.withResource(new Resource(ResourceUri.parse("uri", uri), name, scopes)));
  }
}
