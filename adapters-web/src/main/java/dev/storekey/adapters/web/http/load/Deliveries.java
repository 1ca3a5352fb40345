package dev.storekey.adapters.web.http.load;

import io.netty.handler.codec.http.HttpRequest;
import io.netty.util.AttributeKey;

/** Knows when each of a connection's replies has left the process. */
public interface Deliveries {
  AttributeKey<Deliveries> OF_CHANNEL = AttributeKey.valueOf("storekey.deliveries");

  /** Runs the action once the request's reply has been sent, or its connection has closed. */
  void whenSent(HttpRequest request, Runnable action);
}
