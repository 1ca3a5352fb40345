package dev.storekey.adapters.web.http.gate;

import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.application.authentication.AuthenticateOperator;
import dev.storekey.domain.access.Operator;
import io.micronaut.http.HttpRequest;
import jakarta.inject.Singleton;

/**
 * Authenticates an OAuth client whose secret is a service key. The {@link Gate} cannot, since the
 * secret may be in the body, which is read after it.
 */
@Singleton
public final class OAuthClients {
  private final AuthenticateOperator operators;

  OAuthClients(AuthenticateOperator operators) {
    this.operators = operators;
  }

  public Operator operatorOf(HttpRequest<?> request, Form form) {
    return operators.serviceKey(
        Credentials.clientSecret(request.getHeaders(), form.all("client_secret")));
  }
}
