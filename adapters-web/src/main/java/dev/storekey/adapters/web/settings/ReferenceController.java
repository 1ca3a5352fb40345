package dev.storekey.adapters.web.settings;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.application.settings.ReadFields;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.shared.ShopDomain;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import java.util.List;

/** Reference data for a settings editor: the default settings, and a shop's index fields. */
@Controller("/api/v1/storefront")
@ExecuteOn(TaskExecutors.BLOCKING)
record ReferenceController(ReadSettings read, ReadFields fields) {
  @Serdeable
  record FieldList(List<FieldEntry> fields) {}

  @Get("/defaults")
  String defaults(@Caller Actor actor) {
    return SettingsReply.bare(read.defaults(actor)).toString();
  }

  @Get("/shops/{shop}/fields")
  FieldList fields(@Caller Actor actor, @PathVariable String shop) {
    return new FieldList(
        fields.of(actor, new ShopDomain(shop)).stream().map(FieldEntry::of).toList());
  }
}
