package dev.storekey.adapters.web.platform;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.TypedEmails;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.platform.FindAccounts;
import dev.storekey.application.port.paging.Page;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/service/people")
@ExecuteOn(TaskExecutors.BLOCKING)
record PeopleController(FindAccounts find, ManageMembers members) {
  @SnakeCase
  record Entry(String accountId, String sub, @Nullable String email, String role, String status) {
    static Entry of(Membership member) {
      return new Entry(
          member.account().value(),
          member.user().value(),
          Parse.orNull(member.email(), Email::value),
          member.role().name(),
          member.status().name());
    }
  }

  @SnakeCase
  record Listing(List<Entry> memberships, @Nullable String nextCursor) {}

  @Get
  Listing list(
      @Caller PlatformReader reader,
      @QueryValue @Nullable String email,
      @QueryValue @Nullable String sub,
      @RequestBean Paging paging) {
    // In a query, a plus that was not encoded has become a space.
    Email address =
        Parse.orNull(
            email,
            typed ->
                TypedEmails.parse(typed.contains("<") ? typed : typed.strip().replace(' ', '+')));
    Page<Entry> page =
        paging.read(
            next ->
                find.people(reader, address, Parse.orNull(sub, UserId::new), next).map(Entry::of));
    return new Listing(page.items(), Paging.cursorAfter(page));
  }

  /** Removes the person from every account. */
  @Delete(value = "/{sub}", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void remove(@Caller Operator operator, @PathVariable String sub) {
    members.removeEverywhere(operator, new UserId(sub));
  }
}
