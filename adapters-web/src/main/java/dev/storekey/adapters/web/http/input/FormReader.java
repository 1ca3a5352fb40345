package dev.storekey.adapters.web.http.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.domain.shared.Refusal;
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

/** Lets Micronaut bind a URL-encoded body to a {@link Form} argument. */
@Singleton
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
@Order(Ordered.HIGHEST_PRECEDENCE)
final class FormReader implements MessageBodyReader<Form> {

  @Override
  public boolean isReadable(Argument<Form> type, @Nullable MediaType mediaType) {
    return type.getType() == Form.class;
  }

  @Override
  public Form read(
      Argument<Form> type, @Nullable MediaType mediaType, Headers headers, InputStream body) {
    try {
      return new Form(new String(body.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw Refusal.invalid("form", "could not be read; send it again");
    }
  }
}
