package dev.storekey.adapters.web.console.page;

import dev.storekey.adapters.web.http.reply.StaticFiles;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import jakarta.annotation.security.PermitAll;
import java.util.Optional;
import java.util.Set;

/** The console's style sheet, script and icon. */
@Controller("/assets")
@Produces(MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class AssetsController {
  private static final Set<String> NAMES =
      Set.of(
          "console.css", "console.js", "editor.js", "json-check.js", "shop-picker.js", "icon.svg");

  @PermitAll
  @Get("/{name}")
  Optional<HttpResponse<byte[]>> asset(@PathVariable String name) {
    return Optional.of(name)
        .filter(NAMES::contains)
        .map(
            known ->
                StaticFiles.reply("/assets/" + known)
                    .header(HttpHeaders.CACHE_CONTROL, "max-age=60"));
  }
}
