package dev.storekey.adapters.web.workspace;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.Versions;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.rules.ChangeRules;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.shared.AccountId;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import org.jspecify.annotations.Nullable;

/** A workspace's rules, for its members and for the platform. */
@Controller
@ExecuteOn(TaskExecutors.BLOCKING)
record RulesController(AuthenticatePerson people, KnownAccounts accounts, ChangeRules rules) {
  private static final String OF_A_TEAM = "/tenants/{group}/rules";
  private static final String OF_THE_PLATFORM = "/api/v1/service/accounts/{account_id}/rules";

  @SnakeCase
  record RulesRequest(
      @Nullable Long maxTokenDays,
      @Nullable String invites,
      @Nullable String liveChanges,
      @Nullable String apps)
      implements JsonBody {
    WorkspaceRules.Change change() {
      return new WorkspaceRules.Change(
          maxTokenDays,
          Parse.orNull(invites, WorkspaceRules.Inviters::parse),
          Parse.orNull(liveChanges, WorkspaceRules.LiveChanges::parse),
          Parse.orNull(apps, AppRules.Mode::parse));
    }
  }

  @SnakeCase
  record RulesReply(long maxTokenDays, String invites, String liveChanges, String apps) {}

  @Get(OF_A_TEAM)
  HttpResponse<RulesReply> rules(@Caller Person person, @PathVariable String group) {
    return reply(rules.of(people.in(person, new AccountId(group))));
  }

  @Put(OF_A_TEAM)
  HttpResponse<RulesReply> change(
      @Caller Person person,
      @PathVariable String group,
      @Body RulesRequest request,
      HttpRequest<?> http) {
    return reply(
        rules.change(
            Administrator.of(people.in(person, new AccountId(group))),
            request.change(),
            Versions.expectedBy(http)));
  }

  @Get(OF_THE_PLATFORM)
  HttpResponse<RulesReply> rulesForPlatform(
      @Caller PlatformReader reader, @PathVariable("account_id") String account) {
    return reply(rules.of(reader, new AccountId(account)));
  }

  @Put(OF_THE_PLATFORM)
  HttpResponse<RulesReply> changeForPlatform(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @Body RulesRequest request,
      HttpRequest<?> http) {
    return reply(
        rules.change(
            accounts.administeredBy(operator, new AccountId(account)),
            request.change(),
            Versions.expectedBy(http)));
  }

  private static HttpResponse<RulesReply> reply(WorkspaceRules present) {
    return Versions.tagged(
        HttpResponse.ok(
            new RulesReply(
                present.maxTokenDays(),
                present.invites().code(),
                present.liveChanges().code(),
                present.apps().mode().code())),
        present.version());
  }
}
