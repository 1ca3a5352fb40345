package dev.storekey.adapters.web.session;

import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import dev.storekey.application.session.PublishKeys;
import io.micronaut.security.token.jwt.endpoints.JwkProvider;
import jakarta.inject.Singleton;
import java.text.ParseException;
import java.util.List;
import java.util.Map;

/** The public keys that verify session JWTs. */
@Singleton
record SessionJwks(PublishKeys publish) implements JwkProvider {
  @Override
  public List<JWK> retrieveJsonWebKeys() {
    try {
      return JWKSet.parse(Map.of("keys", publish.jwks())).getKeys();
    } catch (ParseException e) {
      throw new IllegalStateException("The key ring holds something that is not a JWK", e);
    }
  }
}
