package dev.storekey.application.authentication;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.util.List;
import java.util.function.Supplier;

/** Authenticates a caller of Storekey's own MCP server, which takes apps' tokens and CLI tokens. */
public final class AuthenticateAgent {
  private final Authenticate credentials;
  private final KnownResources resources;

  public AuthenticateAgent(Authenticate credentials, KnownResources resources) {
    this.credentials = credentials;
    this.resources = resources;
  }

  /** {@code sent} refuses if there is no credential. Every refusal says how to get one. */
  public Actor bearer(Supplier<Secret> sent, Reads reads) {
    try {
      Authenticate.Classified classified =
          credentials.classify(sent.get(), resources.own().uri(), reads);
      if (classified.kind() != PrincipalType.CLI_TOKEN) {
        throw Reason.INVALID_CREDENTIAL.because(
            "The MCP server takes an app's access token or a CLI token, and no session or API key.");
      }
      return classified.authenticate().get();
    } catch (Refusal e) {
      throw resources.challenging(e, resources.own(), List.of());
    }
  }
}
