package dev.storekey.adapters.web.account;

import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.port.paging.Page;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.Email;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page of an account's members. */
@SnakeCase
public record MemberList(List<Member> members, @Nullable String nextCursor) {

  @SnakeCase
  public record Member(
      String sub, @Nullable String email, String role, String status, List<String> shops) {

    public static Member of(Membership member) {
      return new Member(
          member.user().value(),
          Parse.orNull(member.email(), Email::value),
          member.role().name(),
          member.status().name(),
          member.shops().names());
    }
  }

  public static MemberList of(Page<Membership> page) {
    return new MemberList(page.map(Member::of).items(), Paging.cursorAfter(page));
  }
}
