package dev.storekey.adapters.web.session;

import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.json.JsonMapper;
import io.micronaut.security.token.jwt.endpoints.KeysController;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import org.reactivestreams.Publisher;

/** Publishes the public keys with Micronaut Security's controller, adding the JWKS media type. */
@Controller("/.well-known/jwks.json")
final class JwksController extends KeysController {
  JwksController(SessionJwks keys, JsonMapper json) {
    super(List.of(keys), json);
  }

  @Override
  @PermitAll
  @Get(produces = {MediaType.APPLICATION_JSON, "application/jwk-set+json"})
  public Publisher<String> keys() {
    return super.keys();
  }
}
