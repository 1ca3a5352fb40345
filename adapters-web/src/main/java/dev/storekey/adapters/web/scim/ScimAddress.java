package dev.storekey.adapters.web.scim;

import dev.storekey.adapters.web.http.config.PublicUrl;
import jakarta.inject.Singleton;

/** Where an identity provider is to send SCIM requests. */
@Singleton
public final class ScimAddress {
  private final String url;

  ScimAddress(PublicUrl publicUrl) {
    this.url = publicUrl.origin() + Scim.PATH;
  }

  public String url() {
    return url;
  }
}
