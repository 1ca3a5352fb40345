package dev.storekey.adapters.web.settings;

import dev.storekey.adapters.web.http.Caller;
import dev.storekey.adapters.web.http.Given;
import dev.storekey.adapters.web.http.JsonBody;
import dev.storekey.adapters.web.http.SavedReply;
import dev.storekey.adapters.web.http.SnakeCase;
import dev.storekey.application.port.Saved;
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

@Controller("/api/v1/service/accounts/{account_id}/shops/{domain}/history")
@ExecuteOn(TaskExecutors.BLOCKING)
final class ImportController {
  private final ImportHistory imports;

  @SnakeCase
  record ImportRequest(List<OldVersion> versions) implements JsonBody {

    List<ImportHistory.OldVersion> past() {
      return IntStream.range(0, versions.size())
          .mapToObj(i -> versions.get(i).toDomain("versions[" + i + "]."))
          .toList();
    }
  }

  @SnakeCase
  record OldVersion(SettingsJson settings, String updatedByUserId, String updatedAt) {

    ImportHistory.OldVersion toDomain(String prefix) {
      return new ImportHistory.OldVersion(
          settings,
          Given.as(prefix + "updated_by_user_id", updatedByUserId, Author::fromHistory),
          Given.time(prefix + "updated_at", updatedAt));
    }
  }

  @SnakeCase
  record Imported(int imported, int version) {}

  ImportController(ImportHistory imports) {
    this.imports = imports;
  }

  @Post
  HttpResponse<Imported> importPast(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @PathVariable String domain,
      @Body ImportRequest request) {
    Saved<Integer> saved =
        imports.into(
            operator, new AccountId(account), ShopDomain.in("domain", domain), request.past());
    return SavedReply.of(saved, new Imported(saved.value(), saved.value()));
  }
}
