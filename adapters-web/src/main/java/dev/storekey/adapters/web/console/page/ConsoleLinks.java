package dev.storekey.adapters.web.console.page;

import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.application.port.mail.PageLinks;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import jakarta.inject.Singleton;

/** The console's pages by their whole addresses, for mails and replies. */
@Singleton
public record ConsoleLinks(PublicUrl server) implements PageLinks {
  @Override
  public Secret toInvite(Secret text) {
    return new Secret(Links.invite(server, text));
  }

  @Override
  public String toReview(DeployRequest request) {
    return server.value() + Links.to(request);
  }

  @Override
  public String toToken(CliToken token) {
    return server.value() + Links.to(token);
  }

  @Override
  public String toTeam() {
    return server.value() + "/team";
  }
}
