package dev.storekey.adapters.web.legacy;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Secrets;
import dev.storekey.adapters.web.http.reply.SavedReply;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.legacy.ManageImportedKeys;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.paging.Page;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/service/accounts/{account_id}/legacy-keys")
@ExecuteOn(TaskExecutors.BLOCKING)
record PlatformLegacyKeysController(ManageImportedKeys keys) {
  @SnakeCase
  record ImportRequest(Secret key, String name, String scope) implements JsonBody {}

  @SnakeCase
  record ScopeRequest(String scope) implements JsonBody {}

  @SnakeCase
  record KeyEntry(String keyId, String name, String scope, Instant importedAt) {

    static KeyEntry of(ImportedKey imported) {
      return new KeyEntry(
          imported.key().id().value(),
          imported.name(),
          imported.key().scope().code(),
          imported.importedAt());
    }
  }

  @SnakeCase
  record KeyList(List<KeyEntry> keys, @Nullable String nextCursor) {}

  @Post
  HttpResponse<KeyEntry> importKey(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @Body ImportRequest request) {
    Secret key = Secrets.storable("key", request.key());
    Saved<ImportedKey> saved =
        keys.put(
            operator, new AccountId(account), key, request.name(), KeyScope.parse(request.scope()));
    return SavedReply.of(saved, KeyEntry.of(saved.value()));
  }

  @Get
  KeyList list(
      @Caller PlatformReader reader,
      @PathVariable("account_id") String account,
      @RequestBean Paging paging) {
    Page<KeyEntry> page =
        paging.read(next -> keys.list(reader, new AccountId(account), next).map(KeyEntry::of));
    return new KeyList(page.items(), Paging.cursorAfter(page));
  }

  @Put("/{key_id}")
  KeyEntry setScope(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @PathVariable("key_id") String keyId,
      @Body ScopeRequest request) {
    return KeyEntry.of(
        keys.setScope(
            operator,
            new AccountId(account),
            new LegacyKeyId(keyId),
            KeyScope.parse(request.scope())));
  }

  @Delete(value = "/{key_id}", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void remove(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @PathVariable("key_id") String keyId) {
    keys.remove(operator, new AccountId(account), new LegacyKeyId(keyId));
  }
}
