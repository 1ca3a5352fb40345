package dev.storekey.adapters.web.session;

import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.MayBeNull;
import dev.storekey.adapters.web.http.input.Secrets;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.session.Proof;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import org.jspecify.annotations.Nullable;

/** A login with a password, or with the identity provider's token. */
@SnakeCase
record SpaLogin(
    @Nullable String email,
    @MayBeNull @Nullable Secret password,
    @Nullable Secret state,
    @Nullable Secret answer,
    @Nullable String provider,
    @Nullable Secret cognitoToken,
    @MayBeNull @Nullable Secret idToken,
    @MayBeNull @Nullable String accountId)
    implements JsonBody {

  Proof proof() {
    if (provider == null && cognitoToken == null && (idToken == null || email != null)) {
      if (email == null) {
        throw Refusal.invalid("email", "is required, unless id_token is sent");
      }
      return Proof.ofLogin(email, password, state, answer);
    }
    if ((provider != null || cognitoToken != null) && !"cognito".equals(provider)) {
      throw Refusal.invalid(
          "provider", "must be cognito, which stands for this server's identity provider");
    }
    if (password != null) {
      throw Refusal.invalid("password", "is not taken with a token");
    }
    return Secrets.proof(cognitoToken, idToken);
  }
}
