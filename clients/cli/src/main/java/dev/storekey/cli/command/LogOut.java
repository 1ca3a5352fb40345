package dev.storekey.cli.command;

import dev.storekey.cli.api.IssuedToken;
import dev.storekey.cli.api.OAuthApi;
import dev.storekey.cli.api.ServerUrl;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.JsonObject;
import java.util.Optional;
import picocli.CommandLine.Command;

@Command(name = "logout", description = "Revoke the token that login saved, and forget it.")
final class LogOut implements Action {
  @Override
  public ExitCode run(Invocation invocation) {
    Access access = invocation.access();
    access.refuseApiKey("logout");
    ServerUrl server = access.loginServer();
    Optional<IssuedToken> saved = access.logins().find(server);
    if (saved.isPresent()) {
      revoke(access.oauth(server), saved.get());
      if (!access.logins().forget(server, saved.get())) {
        invocation.note("Another command changed the saved login meanwhile. That change stays.");
      }
    }
    invocation.result(
        JsonObject.empty().with("server", server.value()).with("revoked", saved.isPresent()),
        out ->
            out.line(
                (saved.isPresent() ? "Logged out of " : "Not logged in to ")
                    + server.value()
                    + "."));
    access
        .shadowingVariable()
        .ifPresent(
            variable -> invocation.note(variable + " is still set, and commands will use it."));
    return ExitCode.DONE;
  }

  private static void revoke(OAuthApi api, IssuedToken token) {
    try {
      api.revoke(token);
    } catch (Failure e) {
      throw e.followedBy(
          "The token may still work, so it stays saved. Run 'storekey logout' again.");
    }
  }
}
