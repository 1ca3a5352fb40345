package dev.storekey.adapters.web.platform;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.account.MemberList;
import dev.storekey.adapters.web.account.ShopList;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.dump.ExportAccount;
import dev.storekey.application.legacy.SurveyLegacyKeys;
import dev.storekey.application.platform.ChangeAccountStatus;
import dev.storekey.application.platform.FindAccounts;
import dev.storekey.application.platform.InspectAccount;
import dev.storekey.application.platform.ManageLimits;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.workspace.RenameWorkspace;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.HistoryQuota;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Tenant;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/service")
@ExecuteOn(TaskExecutors.BLOCKING)
record PlatformAccountsController(
    FindAccounts find,
    KnownAccounts accounts,
    InspectAccount inspect,
    RenameWorkspace rename,
    ManageLimits limits,
    ChangeAccountStatus change,
    ExportAccount export,
    SurveyLegacyKeys survey) {
  @SnakeCase
  record AccountEntry(
      String accountId,
      String systemAccountId,
      String cellId,
      String tenantSchema,
      String name,
      String status) {
    static AccountEntry of(Account account) {
      Tenant tenant = account.tenant();
      return new AccountEntry(
          account.id().value(),
          account.systemId().value(),
          tenant.cellId().value(),
          tenant.schema().value(),
          account.name(),
          account.status().name());
    }
  }

  @SnakeCase
  record AccountList(List<AccountEntry> accounts, @Nullable String nextCursor) {}

  @SnakeCase
  record StatusRequest(String status) implements JsonBody {}

  @SnakeCase
  record NameRequest(String name) implements JsonBody {}

  @SnakeCase
  record LimitsRequest(long historyBytes) implements JsonBody {}

  @SnakeCase
  record LimitsReply(long historyBytes, long historyBytesUsed) {
    static LimitsReply of(HistoryQuota quota) {
      return new LimitsReply(quota.limit(), quota.used());
    }
  }

  @SnakeCase
  record LegacyEntry(String accountId, String mode, long quietDays, boolean readyToDeny) {}

  @SnakeCase
  record LegacyList(List<LegacyEntry> accounts, @Nullable String nextCursor) {}

  @Get("/accounts")
  AccountList list(
      @Caller PlatformReader reader, @QueryValue @Nullable String q, @RequestBean Paging paging) {
    Page<AccountEntry> page =
        paging.read(
            next -> find.matching(reader, requireNonNullElse(q, ""), next).map(AccountEntry::of));
    return new AccountList(page.items(), Paging.cursorAfter(page));
  }

  @Get("/accounts/{account_id}")
  AccountEntry one(@Caller PlatformReader reader, @PathVariable("account_id") String id) {
    return AccountEntry.of(inspect.open(reader, new AccountId(id)).account());
  }

  @Get("/accounts/{account_id}/members")
  MemberList members(
      @Caller PlatformReader reader,
      @PathVariable("account_id") String id,
      @RequestBean Paging paging) {
    return MemberList.of(paging.read(inspect.open(reader, new AccountId(id))::members));
  }

  @Get("/accounts/{account_id}/shops")
  ShopList shops(
      @Caller PlatformReader reader,
      @PathVariable("account_id") String id,
      @RequestBean Paging paging) {
    return ShopList.of(paging.read(inspect.open(reader, new AccountId(id))::shops));
  }

  @Put("/accounts/{account_id}/status")
  AccountEntry setStatus(
      @Caller Operator operator,
      @PathVariable("account_id") String id,
      @Body StatusRequest request) {
    return AccountEntry.of(
        change.set(operator, new AccountId(id), AccountStatus.parse(request.status())));
  }

  @Put("/accounts/{account_id}/name")
  AccountEntry setName(
      @Caller Operator operator, @PathVariable("account_id") String id, @Body NameRequest request) {
    return AccountEntry.of(
        rename.to(accounts.administeredBy(operator, new AccountId(id)), request.name()));
  }

  @Get("/accounts/{account_id}/limits")
  LimitsReply limits(@Caller PlatformReader reader, @PathVariable("account_id") String id) {
    return LimitsReply.of(limits.of(reader, new AccountId(id)));
  }

  @Put("/accounts/{account_id}/limits")
  LimitsReply setLimits(
      @Caller Operator operator,
      @PathVariable("account_id") String id,
      @Body LimitsRequest request) {
    return LimitsReply.of(limits.set(operator, new AccountId(id), request.historyBytes()));
  }

  @Get(value = "/accounts/{account_id}/export", produces = MediaType.ALL)
  HttpResponse<InputStream> export(
      @Caller Operator operator, @PathVariable("account_id") String id) {
    AccountId account = new AccountId(id);
    return AccountExport.of(account, export.of(operator, account));
  }

  @Delete(value = "/accounts/{account_id}", consumes = MediaType.ALL)
  @Status(HttpStatus.ACCEPTED)
  AccountEntry delete(@Caller Operator operator, @PathVariable("account_id") String id) {
    return AccountEntry.of(change.delete(operator, new AccountId(id)));
  }

  @Get("/legacy")
  LegacyList legacy(@Caller PlatformReader reader, @RequestBean Paging paging) {
    Page<LegacyEntry> page =
        paging.read(
            next ->
                survey
                    .accounts(reader, next)
                    .map(
                        each ->
                            new LegacyEntry(
                                each.account().id().value(),
                                each.mode().code(),
                                each.quietDays(),
                                each.readyToDeny())));
    return new LegacyList(page.items(), Paging.cursorAfter(page));
  }
}
