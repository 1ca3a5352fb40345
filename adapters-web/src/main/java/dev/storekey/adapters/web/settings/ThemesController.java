package dev.storekey.adapters.web.settings;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.settings.ListStagedThemes;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.shared.ShopDomain;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/storefront/shops/{shop}/settings/themes")
@ExecuteOn(TaskExecutors.BLOCKING)
record ThemesController(ListStagedThemes themes) {
  @Serdeable
  record Theme(
      String themeId,
      long version,
      String updatedBy,
      @Nullable String updatedByDisplay,
      Instant lastUpdated,
      boolean differsFromLive) {

    static Theme of(ListStagedThemes.Staged staged) {
      Authorship by = staged.version().by();
      return new Theme(
          staged.theme(),
          staged.version().number(),
          by.author().value(),
          by.display(),
          by.at(),
          staged.differsFromLive());
    }
  }

  @Serdeable
  record ThemeList(List<Theme> themes, @JsonProperty("next_cursor") @Nullable String nextCursor) {}

  @Get
  ThemeList list(@Caller Actor actor, @PathVariable String shop, @RequestBean Paging paging) {
    Page<Theme> page =
        paging.read(next -> themes.of(actor, new ShopDomain(shop), next).map(Theme::of));
    return new ThemeList(page.items(), Paging.cursorAfter(page));
  }
}
