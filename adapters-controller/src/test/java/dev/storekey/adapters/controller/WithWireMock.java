package dev.storekey.adapters.controller;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.http.Fault;
import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A WireMock on loopback, and the ways in which a service can let us down. */
abstract class WithWireMock {
  static final Duration TIMEOUT = Duration.ofSeconds(2);

  @RegisterExtension
  static final WireMockExtension MOCK =
      WireMockExtension.newInstance()
          .options(WireMockConfiguration.options().dynamicPort().bindAddress("127.0.0.1"))
          .build();

  static URI at(String path) {
    return URI.create("http://127.0.0.1:" + MOCK.getPort() + path);
  }

  /** With single quotes for double. */
  static ResponseDefinitionBuilder json(String body) {
    return okJson(body.replace('\'', '"'));
  }

  /** {@code good} is an answer that would do, were it not late or under the wrong status. */
  static List<ResponseDefinitionBuilder> failures(String good) {
    return List.of(
        json(good).withStatus(500),
        json(good).withStatus(404),
        json(good).withStatus(302).withHeader("Location", "/"),
        json(good).withFixedDelay(3000),
        aResponse().withFault(Fault.CONNECTION_RESET_BY_PEER),
        aResponse().withFault(Fault.MALFORMED_RESPONSE_CHUNK),
        json(""),
        json("<html>"),
        json("null"),
        json("{}"),
        json(good + good));
  }
}
