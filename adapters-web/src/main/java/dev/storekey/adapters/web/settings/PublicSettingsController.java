package dev.storekey.adapters.web.settings;

import dev.storekey.adapters.web.http.load.PassesSettingsThrough;
import dev.storekey.application.settings.ReadPublicSettings;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.ShopDomain;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import jakarta.annotation.security.PermitAll;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/public/shops/{shop}/settings")
@ExecuteOn(TaskExecutors.BLOCKING)
@PassesSettingsThrough
record PublicSettingsController(ReadPublicSettings read) {
  @PermitAll
  @Get
  HttpResponse<String> live(
      @PathVariable String shop, @Header(HttpHeaders.IF_NONE_MATCH) @Nullable String known) {
    String body = SettingsReply.ofPublic(read.of(new ShopDomain(shop)));
    // The ETag hashes the body, not the version: the defaults can change without a new version, and
    // a domain that is registered again restarts its version numbers.
    String tag = '"' + Sha256.hex(body, 16) + '"';
    boolean unchanged = known != null && (known.contains(tag) || known.equals("*"));
    MutableHttpResponse<String> reply =
        unchanged ? HttpResponse.notModified() : HttpResponse.ok(body);
    return reply
        .header(HttpHeaders.ETAG, tag)
        .header(HttpHeaders.CACHE_CONTROL, "public, no-cache");
  }
}
