package dev.storekey.adapters.web.account;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.TypedEmails;
import dev.storekey.adapters.web.http.input.Versions;
import dev.storekey.adapters.web.http.reply.SavedReply;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.port.common.Saved;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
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
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/service/accounts/{account_id}/members/{sub}")
@ExecuteOn(TaskExecutors.BLOCKING)
record PlatformMembersController(ManageMembers members) {
  @SnakeCase
  record MemberRequest(
      String email,
      String role,
      @Nullable String status,
      @Nullable List<String> shops,
      @Nullable End expiresAt)
      implements JsonBody {}

  @SnakeCase
  record MemberReply(String accountId, @JsonUnwrapped MemberList.Member member) {
    static MemberReply of(Membership member) {
      return new MemberReply(member.account().value(), MemberList.Member.of(member));
    }
  }

  @Get
  HttpResponse<MemberReply> getMember(
      @Caller PlatformReader reader,
      @PathVariable("account_id") String account,
      @PathVariable String sub) {
    Membership member = members.get(reader, new AccountId(account), new UserId(sub));
    return Versions.tagged(HttpResponse.ok(MemberReply.of(member)), member.version());
  }

  /** Adds or updates a member. Their sessions and tokens reflect it from the next request on. */
  @Put
  HttpResponse<MemberReply> putMember(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @PathVariable String sub,
      @Body MemberRequest request,
      HttpRequest<?> http) {
    Saved<Membership> saved =
        members.put(
            operator,
            new AccountId(account),
            new Identity(new UserId(sub), TypedEmails.parse(request.email())),
            request.role(),
            Parse.orNull(request.shops(), ShopSet::parse),
            request.expiresAt(),
            Parse.orNull(request.status(), MembershipStatus::parse),
            Versions.expectedBy(http));
    return Versions.tagged(
        SavedReply.of(saved, MemberReply.of(saved.value())), saved.value().version());
  }

  /** Removes a member. Their sessions and tokens stop working permanently. */
  @Delete(consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void removeMember(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @PathVariable String sub,
      HttpRequest<?> http) {
    members.remove(operator, new AccountId(account), new UserId(sub), Versions.expectedBy(http));
  }
}
