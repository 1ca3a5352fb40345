package dev.storekey.adapters.web.http.config;

import java.net.URI;

/** The address at which browsers and programs reach this server. */
public record PublicUrl(URI value) {
  /** In lower case and with no default port, as others must write it when they name this server. */
  public String origin() {
    return Origins.of(value);
  }
}
