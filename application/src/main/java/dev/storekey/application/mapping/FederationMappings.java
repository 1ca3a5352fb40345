package dev.storekey.application.mapping;

import dev.storekey.domain.federation.Callback;
import dev.storekey.domain.federation.ClientAuthentication;
import dev.storekey.domain.federation.EmailDomain;
import dev.storekey.domain.federation.OidcClient;
import dev.storekey.domain.federation.ScimToken;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.Sets;

/** Accounts' own identity providers, and their SCIM users. */
public final class FederationMappings {
  public static final Mapping<SsoConnection> CONNECTION =
      Mapping.of(
          "connection",
          SsoConnection.class,
          FederationMappings::writeConnection,
          FederationMappings::connection,
          Owner.ACCOUNT);

  public static final Mapping<ScimUser> SCIM_USER =
      Mapping.of(
          "scim_user",
          ScimUser.class,
          FederationMappings::writeUser,
          FederationMappings::user,
          Owner.ACCOUNT);

  private FederationMappings() {}

  private static void writeConnection(SsoConnection connection, FieldValues out) {
    OidcClient client = connection.client();
    SsoConnection.Terms terms = connection.terms();
    out.with("account_id", connection.account().value())
        .with("connection_id", connection.id().value())
        .with("issuer", client.issuer())
        .with("client_id", client.clientId())
        .with("client_auth", client.authentication(), ClientAuthentication::code)
        .with("subject_claim", client.subjectClaim())
        .with("domains", terms.domainNames())
        .with("default_role", terms.defaultRole(), StoredText::of)
        .with("enforce", terms.enforced())
        .with("client_secret", client.secret(), Sealed::ciphertext)
        .with("callback", connection.callback())
        .with("revision", connection.revision());
    ScimToken token = connection.scimToken();
    if (token != null) {
      CommonFields.write(token.holder(), out);
      out.with("token_hash", token.secretHash().hex()).with("token_created_at", token.createdAt());
    }
  }

  private static SsoConnection connection(FieldReader in) {
    return new SsoConnection(
        new ConnectionId(in.text("connection_id")),
        CommonFields.account(in),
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
                new ScimToken(
                    new SecretHash(hash), CommonFields.holder(in), in.time("token_created_at"))),
        in.number("revision"));
  }

  private static void writeUser(ScimUser user, FieldValues out) {
    ScimUser.Profile profile = user.profile();
    out.with("account_id", user.account().value())
        .with("sub", user.user().value())
        .with("external_id", profile.externalId())
        .with("user_name", profile.userName())
        .with("created_at", user.createdAt())
        .with("modified_at", user.modifiedAt())
        .with("details", profile.details())
        .with("email", profile.email(), Email::value)
        .with("revision", user.revision());
  }

  private static ScimUser user(FieldReader in) {
    return new ScimUser(
        CommonFields.account(in),
        CommonFields.user(in),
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
