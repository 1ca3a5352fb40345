package dev.storekey.cli.command;

import dev.storekey.cli.api.DeviceCode;
import dev.storekey.cli.api.Grant;
import dev.storekey.cli.api.IssuedToken;
import dev.storekey.cli.api.LoginRequest;
import dev.storekey.cli.api.OAuthApi;
import dev.storekey.cli.api.ServerUrl;
import dev.storekey.cli.api.Shop;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.login.ApprovalPoller;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "login", description = "Get a token by approving it in a browser, and save it.")
final class LogIn implements Action {
  @Option(
      names = "--scope",
      paramLabel = "SCOPE",
      description =
          "A scope to ask for; may be repeated. By default settings:read and settings:write.")
  private List<String> scopes = new ArrayList<>();

  @Option(
      names = "--shop",
      paramLabel = "SHOP",
      description = "A shop's domain; may be repeated. By default all of yours.")
  private List<String> shops = new ArrayList<>();

  @Option(
      names = "--account",
      paramLabel = "ID",
      description = "The workspace that the approver must be in.")
  private @Nullable String account;

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "The token's name. By default it names this machine.")
  private @Nullable String name;

  @Override
  public ExitCode run(Invocation invocation) {
    Access access = invocation.access();
    access.refuseApiKey("login");
    LoginRequest request =
        new LoginRequest(
            scopes,
            shops.stream().map(Shop::new).toList(),
            Optional.ofNullable(account),
            name == null ? TokenName.forThisMachine(invocation.environment()) : name);
    ServerUrl server = access.loginServer();
    access.logins().requireCanSave(server);

    OAuthApi api = access.oauth(server);
    DeviceCode code = api.startLogin(request);
    invocation.note("Open " + code.address() + " and enter the code " + code.userCode());
    code.addressWithCode().ifPresent(address -> invocation.note("Or open " + address));
    invocation.note("Waiting for approval until " + code.expiry() + ".");
    IssuedToken token = new ApprovalPoller(api, invocation.time(), invocation::note).await(code);

    keep(invocation, server, token);
    show(invocation, server, token.grant());
    List<String> withheld = request.withheldFrom(token.grant());
    if (!withheld.isEmpty()) {
      invocation.note("Asked for, but not granted: " + String.join(" ", withheld));
    }
    access
        .shadowingVariable()
        .ifPresent(
            variable ->
                invocation.note(
                    "Warning: "
                        + variable
                        + " is set, and goes before this login. Unset it to use the login."));
    if (server.isOverriddenIn(invocation.environment())) {
      invocation.note(
          "Warning: STOREKEY_URL names another server. Unset it, or give --url, to use this login.");
    }
    return ExitCode.DONE;
  }

  /**
   * Saves the new token and revokes the one it replaces. If saving fails, revokes the new token.
   */
  private static void keep(Invocation invocation, ServerUrl server, IssuedToken token) {
    Optional<IssuedToken> earlier;
    try {
      earlier = invocation.access().logins().save(server, token);
    } catch (Failure e) {
      revoke(invocation, server, token, "new");
      throw e;
    }
    earlier.ifPresent(replaced -> revoke(invocation, server, replaced, "earlier"));
  }

  private static void revoke(
      Invocation invocation, ServerUrl server, IssuedToken token, String which) {
    String subject = "the " + which + " token, " + token.grant().tokenId();
    try {
      invocation.access().oauth(server).revoke(token);
      invocation.note("Revoked " + subject + ".");
    } catch (Failure e) {
      invocation.note(
          "Warning: could not revoke "
              + subject
              + ". "
              + e.lines().get(0)
              + " Revoke it on the console's /tokens page.");
    }
  }

  private static void show(Invocation invocation, ServerUrl server, Grant grant) {
    invocation.result(
        grant.toJson().with("server", server.value()),
        out -> {
          out.line("Logged in to " + server.value() + ".");
          out.table(
              List.of(
                  List.of("Account", grant.account()),
                  List.of("Scopes", String.join(" ", grant.scopes())),
                  List.of(
                      "Shops", grant.reachesAllShops() ? "all" : String.join(" ", grant.shops())),
                  List.of("Token", grant.tokenId()),
                  List.of("Expires", grant.expiry().toString())));
        });
  }
}
