package dev.storekey.adapters.web.account;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.TypedEmails;
import dev.storekey.adapters.web.http.reply.SavedReply;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.port.common.Saved;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.Text;
import dev.storekey.domain.shared.UserId;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import org.jspecify.annotations.Nullable;

@Controller("/tenants/provision")
@ExecuteOn(TaskExecutors.BLOCKING)
record ProvisionController(ProvisionAccount provision) {
  @SnakeCase
  record ProvisionRequest(
      String groupName,
      @Nullable Founder owner,
      @Nullable String cellId,
      @Nullable String systemAccountId,
      @Nullable String name,
      @Nullable Boolean reuseDeletedId)
      implements JsonBody {

    ProvisionAccount.Order order() {
      return new ProvisionAccount.Order(
          new AccountId(Text.id("group_name", groupName, Text.NAME_LENGTH)),
          Parse.orNull(
              owner,
              founder ->
                  new Identity(new UserId(founder.sub()), TypedEmails.parse(founder.email()))),
          Parse.orNull(cellId, CellId::new),
          Parse.orNull(systemAccountId, SystemAccountId::new),
          Parse.orNull(name, given -> Text.name("name", given)),
          Boolean.TRUE.equals(reuseDeletedId));
    }
  }

  @SnakeCase
  record Founder(String sub, String email) {}

  @SnakeCase
  record Provisioned(
      String accountId,
      String systemAccountId,
      String cellId,
      String tenantSchema,
      boolean created) {}

  /** Creates an account. Repeating the request changes nothing, even if it names another owner. */
  @Post
  HttpResponse<Provisioned> provision(@Caller Operator operator, @Body ProvisionRequest request) {
    Saved<Account> saved = provision.provision(operator, request.order());
    Tenant tenant = saved.value().tenant();
    return SavedReply.of(
        saved,
        new Provisioned(
            tenant.accountId().value(),
            tenant.systemAccountId().value(),
            tenant.cellId().value(),
            tenant.schema().value(),
            saved.created()));
  }
}
