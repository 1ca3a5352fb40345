package dev.storekey.application.dump;

import dev.storekey.application.port.common.Lookups;
import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.StoredText;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.federation.Callback;
import dev.storekey.domain.federation.ClientAuthentication;
import dev.storekey.domain.federation.EmailDomain;
import dev.storekey.domain.federation.OidcClient;
import dev.storekey.domain.federation.ScimToken;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.UserId;
import java.util.List;

/** Accounts' own identity providers, and their SCIM users. */
final class FederationKinds {
  static final List<Kind<?>> ALL =
      List.of(
          new Kind<>(
              "connection",
              SsoConnection.class,
              FederationKinds::writeWhole,
              FederationKinds::connection,
              FederationKinds::load),
          new Kind<>(
              "scim_user",
              ScimUser.class,
              (user, out) ->
                  write(user, out.with("account_id", user.account().value()))
                      .with("details", user.profile().details())
                      .with("email", user.profile().email(), Email::value)
                      .with("revision", user.revision()),
              FederationKinds::user,
              FederationKinds::load),
          new Kind<>(
              "lookup",
              Lookups.Entry.class,
              (entry, out) ->
                  out.with("account_id", entry.account().value())
                      .with("key", entry.key())
                      .with("id", entry.id()),
              in -> new Lookups.Entry(Parts.account(in), in.text("key"), in.text("id")),
              (entry, store) -> store.lookups().add(entry)));

  private FederationKinds() {}

  /** A conflict means that an earlier run of the same load has stored it. */
  private static void load(SsoConnection connection, Store store) {
    if (store.ssoConnections().replace(null, connection, /* needsOwner= */ false)
        == SsoConnections.Outcome.DOMAIN_TAKEN) {
      throw Refusal.invalid("domains", "has one that an earlier connection has too");
    }
  }

  private static void load(ScimUser user, Store store) {
    if (store.scimUsers().replace(null, user) == ScimUsers.Outcome.NAME_TAKEN) {
      throw Refusal.invalid("user_name", "is that of an earlier user too");
    }
  }

  /** All of a connection that an export may show. */
  static Fields write(SsoConnection connection, Fields out) {
    OidcClient client = connection.client();
    SsoConnection.Terms terms = connection.terms();
    return out.with("connection_id", connection.id().value())
        .with("issuer", client.issuer())
        .with("client_id", client.clientId())
        .with("client_auth", client.authentication(), ClientAuthentication::code)
        .with("subject_claim", client.subjectClaim())
        .with("domains", terms.domainNames())
        .with("default_role", terms.defaultRole(), AssignedRole::name)
        .with("enforce", terms.enforced());
  }

  /** All of a user but their details, which are text in a dump and JSON in an export. */
  static Fields write(ScimUser user, Fields out) {
    return out.with("sub", user.user().value())
        .with("external_id", user.profile().externalId())
        .with("user_name", user.profile().userName())
        .with("created_at", user.createdAt())
        .with("modified_at", user.modifiedAt());
  }

  private static Fields writeWhole(SsoConnection connection, Fields out) {
    write(connection, out.with("account_id", connection.account().value()))
        .with("default_role", connection.terms().defaultRole(), StoredText::of)
        .with("client_secret", connection.client().secret(), Sealed::ciphertext)
        .with("callback", connection.callback())
        .with("revision", connection.revision());
    ScimToken token = connection.scimToken();
    return token == null
        ? out
        : Parts.write(token.holder(), out)
            .with("token_hash", token.secretHash().hex())
            .with("token_created_at", token.createdAt());
  }

  private static SsoConnection connection(Fields in) {
    return new SsoConnection(
        new ConnectionId(in.text("connection_id")),
        Parts.account(in),
        new OidcClient(
            in.text("issuer"),
            in.text("client_id"),
            in.orNull("client_secret", Sealed::new),
            in.orNull("client_auth", ClientAuthentication::parse),
            in.text("subject_claim")),
        Callback.valueOf(in.text("callback")),
        new SsoConnection.Terms(
            Sets.map(in.texts("domains"), EmailDomain::new),
            in.orNull("default_role", StoredText::roleIn),
            in.flag("enforce")),
        in.orNull(
            "token_hash",
            hash ->
                new ScimToken(new SecretHash(hash), Parts.holder(in), in.time("token_created_at"))),
        in.number("revision"));
  }

  private static ScimUser user(Fields in) {
    return new ScimUser(
        Parts.account(in),
        new UserId(in.text("sub")),
        new ScimUser.Profile(
            in.text("external_id"),
            in.text("user_name"),
            in.text("details"),
            in.orNull("email", Email::new)),
        in.time("created_at"),
        in.time("modified_at"),
        in.number("revision"));
  }
}
