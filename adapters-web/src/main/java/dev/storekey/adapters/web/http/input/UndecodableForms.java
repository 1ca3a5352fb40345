package dev.storekey.adapters.web.http.input;

import dev.storekey.adapters.web.http.problem.ProblemHandler;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import io.netty.handler.codec.DecoderException;
import jakarta.inject.Singleton;

/**
 * Answers a malformed form with a 400. By default Micronaut answers 500 and logs the form,
 * including any password.
 */
@Singleton
record UndecodableForms(ProblemHandler problems)
    implements ExceptionHandler<DecoderException, HttpResponse<?>> {
  @Override
  @SuppressWarnings("rawtypes") // The framework's signature.
  public HttpResponse<?> handle(HttpRequest request, DecoderException failure) {
    return problems.handle(
        request, Refusal.invalid("body", "is not a well-formed form; percent-encode its values"));
  }
}
