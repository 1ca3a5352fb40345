package dev.storekey.adapters.web.workspace;

import dev.storekey.adapters.web.account.MemberList;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.Versions;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/tenants/{group}/members")
@ExecuteOn(TaskExecutors.BLOCKING)
record TeamController(AuthenticatePerson people, ManageTeam team) {
  @SnakeCase
  record RoleRequest(String role, @Nullable List<String> shops, @Nullable End expiresAt)
      implements JsonBody {}

  @Get
  MemberList members(
      @Caller Person person, @PathVariable String group, @RequestBean Paging paging) {
    return MemberList.of(
        paging.read(next -> team.members(people.in(person, new AccountId(group)), next)));
  }

  @Get("/{sub}")
  HttpResponse<MemberList.Member> member(
      @Caller Person person, @PathVariable String group, @PathVariable String sub) {
    return reply(team.member(people.in(person, new AccountId(group)), new UserId(sub)));
  }

  @Put("/{sub}")
  HttpResponse<MemberList.Member> setRole(
      @Caller Person person,
      @PathVariable String group,
      @PathVariable String sub,
      @Body RoleRequest request,
      HttpRequest<?> http) {
    return reply(
        team.assign(
            people.in(person, new AccountId(group)),
            new UserId(sub),
            request.role(),
            Parse.orNull(request.shops(), ShopSet::parse),
            request.expiresAt(),
            Versions.expectedBy(http)));
  }

  @Delete(value = "/{sub}", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void remove(
      @Caller Person person,
      @PathVariable String group,
      @PathVariable String sub,
      HttpRequest<?> http) {
    team.remove(
        people.in(person, new AccountId(group)), new UserId(sub), Versions.expectedBy(http));
  }

  private static HttpResponse<MemberList.Member> reply(Membership member) {
    return Versions.tagged(HttpResponse.ok(MemberList.Member.of(member)), member.version());
  }
}
