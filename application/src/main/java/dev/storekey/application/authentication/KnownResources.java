package dev.storekey.application.authentication;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.policy.Resource;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ResourceUri;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The policy's resources, and Storekey's own MCP server. */
public final class KnownResources {
  public static final String MCP_PATH = "/mcp";
  public static final String METADATA_PATH = "/.well-known/oauth-protected-resource";

  /** The extensions of a refusal that tell an app where to get a token, and for which scopes. */
  public static final String METADATA = "resource_metadata";

  public static final String SCOPE = "scope";

  private final CurrentPolicy policy;
  private final String issuer;
  private final Resource own;

  public KnownResources(CurrentPolicy policy, AppSettings settings) {
    this.policy = policy;
    this.issuer = settings.issuer();
    this.own =
        new Resource(
            new ResourceUri(issuer + MCP_PATH),
            "Shop settings",
            Set.of(Scope.SETTINGS_READ, Scope.SETTINGS_WRITE, Scope.SETTINGS_DEPLOY_LIVE));
  }

  public Resource own() {
    return own;
  }

  public Optional<Resource> find(ResourceUri uri) {
    return uri.equals(own.uri())
        ? Optional.of(own)
        : Optional.ofNullable(policy.get().apps().resources().get(uri));
  }

  public Optional<Resource> find(String uri) {
    return ResourceUri.tryParse(uri).flatMap(this::find);
  }

  /** The resource whose metadata is asked for. With none named, it is Storekey's own. */
  public Resource described(@Nullable String uri) {
    return uri == null
        ? own
        : find(uri).orElseThrow(() -> Reason.NOT_FOUND.because("The policy has no such resource."));
  }

  /**
   * Adds to the refusal of a request to a resource what an MCP client needs to get a token that
   * would pass (RFC 9728).
   */
  Refusal challenging(Refusal refusal, @Nullable Resource resource, Collection<Scope> needed) {
    if (resource == null || refusal.isOutage()) {
      return refusal;
    }
    return refusal
        .with(
            METADATA,
            issuer
                + METADATA_PATH
                + (resource.equals(own) ? MCP_PATH : "?resource=" + resource.uri().value()))
        .with(
            SCOPE,
            String.join(
                " ",
                Scope.namesOf(
                    refusal.reason() == Reason.INSUFFICIENT_SCOPE ? needed : resource.scopes())));
  }
}
