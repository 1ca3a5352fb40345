package dev.storekey.application.port.mail;

import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;

/** The addresses of the pages to which mails lead. */
public interface PageLinks {
  Secret toInvite(Secret text);

  String toReview(DeployRequest request);

  /** The page on which the token can be rotated. */
  String toToken(CliToken token);

  String toTeam();
}
