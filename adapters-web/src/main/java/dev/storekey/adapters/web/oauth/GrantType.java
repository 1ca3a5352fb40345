package dev.storekey.adapters.web.oauth;

import dev.storekey.domain.shared.Reason;
import java.util.List;
import java.util.stream.Stream;

/** What the token endpoint gives tokens for. */
enum GrantType {
  AUTHORIZATION_CODE("authorization_code"),
  REFRESH_TOKEN("refresh_token"),
  DEVICE_CODE("urn:ietf:params:oauth:grant-type:device_code"),
  TOKEN_EXCHANGE("urn:ietf:params:oauth:grant-type:token-exchange");

  final String code;

  GrantType(String code) {
    this.code = code;
  }

  static List<String> codes() {
    return Stream.of(values()).map(type -> type.code).toList();
  }

  static GrantType parse(String code) {
    return Stream.of(values())
        .filter(type -> type.code.equals(code))
        .findFirst()
        .orElseThrow(
            () ->
                Reason.UNSUPPORTED_GRANT_TYPE.because(
                    "grant_type must be one of " + String.join(", ", codes()) + "."));
  }
}
