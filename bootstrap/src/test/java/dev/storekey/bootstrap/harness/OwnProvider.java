package dev.storekey.bootstrap.harness;

import dev.storekey.domain.shared.Sha256;
import dev.storekey.testing.Samples;
import dev.storekey.testing.standin.StandInProvider;
import java.util.List;
import java.util.Map;

/** A stand-in that is one account's own identity provider. */
public final class OwnProvider implements AutoCloseable {
  public static final String SCIM_TOKEN = Routes.STOREFRONT + "/auth/scim-token";
  public static final String USERS = "/scim/v2/Users";
  public static final String LOGOUT = "/auth/backchannel-logout";

  public final StandInProvider provider = new StandInProvider();
  public final String domain = Samples.domain().value();

  private final Node node;
  private final Merchant account;

  public OwnProvider(Node node, Merchant account) {
    this.node = node;
    this.account = account;
  }

  /** Puts the connection, with any other fields as names and values in turn. */
  public Reply connect(Object... fields) {
    Map<String, Object> request =
        Json.of(
            "issuer",
            provider.discovery.get("issuer"),
            "client_id",
            StandInProvider.CLIENT_ID,
            "client_secret",
            StandInProvider.CLIENT_SECRET,
            "domains",
            List.of(domain));
    request.putAll(Json.of(fields));
    return node.service().put(account.path + "/sso", request);
  }

  /** A person's {@code sub} in Storekey. */
  public String idOf(String subject) {
    return "sso."
        + node.service().get(account.path + "/sso").is(200).text("connection_id")
        + "."
        + Sha256.hex(subject);
  }

  /** With a verified address in its domain, and any other claims as names and values in turn. */
  public String idToken(String subject, Object... changes) {
    Map<String, Object> claims =
        Json.of("sub", subject, "email", subject + "@" + domain, "email_verified", true);
    claims.putAll(Json.of(changes));
    return provider.sign(claims);
  }

  public Reply logIn(String subject, Object... changes) {
    return node.anyone()
        .post(
            Routes.SESSION,
            Json.of("cognito_token", idToken(subject, changes), "account_id", account.id));
  }

  public Client sessionOf(String subject, Object... changes) {
    return node.anyone().as(logIn(subject, changes).is(200).text("session_jwt"));
  }

  /** The session of an owner who has come through the connection. */
  public Client owner(String subject) {
    account.setRole(idOf(subject), "OWNER");
    return sessionOf(subject);
  }

  /** A client with a new SCIM token of this owner's. */
  public static Client scim(Client owner) {
    return owner
        .as(owner.post(SCIM_TOKEN, null).is(201).text("token"))
        .with("Content-Type", "application/scim+json; charset=utf-8")
        .with("Accept", "application/scim+json");
  }

  /** Posts a logout token with these claims, as names and values in turn. */
  public Reply logOut(Object... claims) {
    return node.anyone().postForm(LOGOUT, "logout_token=" + provider.logoutToken(Json.of(claims)));
  }

  @Override
  public void close() {
    provider.close();
  }
}
