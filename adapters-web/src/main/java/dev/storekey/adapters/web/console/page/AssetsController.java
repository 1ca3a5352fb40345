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
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The console's style sheets, scripts and icon, and the Ace editor's. */
@Controller("/assets")
@Produces(MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class AssetsController {
  private static final Set<String> OWN =
      Set.of(
          "code-editor.css",
          "code-editor.js",
          "console.css",
          "console.js",
          "editor.js",
          "icon.svg",
          "json-check.js",
          "shop-picker.js");

  private static final String ACE = "/META-INF/resources/webjars/ace-builds/1.41.0/";
  private static final Map<String, String> ACE_FILES =
      Map.of(
          "ace.css", ACE + "css/ace.css",
          "ace.js", ACE + "src-min-noconflict/ace.js",
          "ace-json.js", ACE + "src-min-noconflict/mode-json.js",
          "ace-search.js", ACE + "src-min-noconflict/ext-searchbox.js");

  @PermitAll
  @Get("/{name}")
  Optional<HttpResponse<byte[]>> asset(@PathVariable String name) {
    return Optional.ofNullable(OWN.contains(name) ? "/assets/" + name : ACE_FILES.get(name))
        .map(path -> StaticFiles.reply(path).header(HttpHeaders.CACHE_CONTROL, "max-age=60"));
  }
}
