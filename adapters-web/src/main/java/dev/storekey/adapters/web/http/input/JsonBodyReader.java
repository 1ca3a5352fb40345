package dev.storekey.adapters.web.http.input;

import dev.storekey.domain.shared.Reason;
import io.micronaut.core.annotation.Order;
import io.micronaut.core.order.Ordered;
import io.micronaut.core.type.Argument;
import io.micronaut.core.type.Headers;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.body.MessageBodyReader;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Makes Micronaut read every {@link JsonBody} argument with {@link JsonBodies}. */
@Singleton
@Consumes(MediaType.APPLICATION_JSON)
@Order(Ordered.HIGHEST_PRECEDENCE)
final class JsonBodyReader<T> implements MessageBodyReader<T> {

  @Override
  public boolean isReadable(Argument<T> type, @Nullable MediaType mediaType) {
    return JsonBody.class.isAssignableFrom(type.getType());
  }

  @Override
  public T read(
      Argument<T> type, @Nullable MediaType mediaType, Headers headers, InputStream body) {
    try {
      return JsonBodies.read(type.getType(), body.readAllBytes());
    } catch (IOException e) {
      throw Reason.INVALID_REQUEST.because("The body could not be read. Send it again.");
    }
  }
}
