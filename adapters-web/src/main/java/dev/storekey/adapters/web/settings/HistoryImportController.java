package dev.storekey.adapters.web.settings;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.reply.SavedReply;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.settings.ImportHistory;
import dev.storekey.domain.access.Author;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ShopDomain;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/service/accounts/{account_id}/shops/{domain}/history")
@ExecuteOn(TaskExecutors.BLOCKING)
record HistoryImportController(ImportHistory imports) {
  @SnakeCase
  record ImportRequest(List<OldVersion> versions, @Nullable Long afterVersion) implements JsonBody {

    ImportHistory.Batch batch() {
      return new ImportHistory.Batch(
          IntStream.range(0, versions.size())
              .mapToObj(i -> versions.get(i).toDomain("versions[" + i + "]."))
              .toList(),
          requireNonNullElse(afterVersion, 0L));
    }
  }

  @SnakeCase
  record OldVersion(SettingsJson settings, String updatedByUserId, String updatedAt) {

    ImportHistory.OldVersion toDomain(String prefix) {
      return new ImportHistory.OldVersion(
          settings,
          Parse.as(prefix + "updated_by_user_id", updatedByUserId, Author::fromHistory),
          Parse.time(prefix + "updated_at", updatedAt));
    }
  }

  @SnakeCase
  record Imported(int imported, long version) {}

  @Post
  HttpResponse<Imported> importPast(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @PathVariable String domain,
      @Body ImportRequest request) {
    Saved<Long> saved =
        imports.into(
            operator, new AccountId(account), ShopDomain.in("domain", domain), request.batch());
    return SavedReply.of(saved, new Imported(request.versions().size(), saved.value()));
  }
}
