package dev.storekey.cli.api;

import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.terminal.Redaction;
import java.util.Optional;

/** A token from an OAuth grant, and the form in which it is kept on disk. */
public record IssuedToken(Credential credential, Grant grant) {
  public static Optional<IssuedToken> fromJson(JsonObject json, Redaction redaction) {
    return json.text("access_token")
        .flatMap(text -> Credential.of(text, redaction))
        .flatMap(
            credential -> Grant.fromJson(json).map(grant -> new IssuedToken(credential, grant)));
  }

  public JsonObject revealAsJson() {
    return grant.toJson().with("access_token", credential.reveal());
  }

  public boolean isSameAs(IssuedToken other) {
    return credential.reveal().equals(other.credential.reveal());
  }
}
