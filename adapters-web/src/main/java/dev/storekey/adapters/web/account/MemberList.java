package dev.storekey.adapters.web.account;

import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.port.paging.Page;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Tenure;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page of an account's members. */
@SnakeCase
public record MemberList(List<Member> members, @Nullable String nextCursor) {

  @SnakeCase
  public record Member(
      String sub,
      @Nullable String email,
      String role,
      String status,
      List<String> shops,
      Instant joinedAt,
      @Nullable String invitedBy,
      @Nullable Instant lastLoginAt,
      @Nullable Instant expiresAt) {
    public static Member of(Membership member) {
      Tenure tenure = member.tenure();
      return new Member(
          member.user().value(),
          Parse.orNull(member.email(), Email::value),
          member.role().name(),
          member.status().name(),
          member.shops().names(),
          member.joinedAt(),
          Parse.orNull(tenure.invitedBy(), UserId::value),
          tenure.lastLoginAt(),
          tenure.end().at());
    }
  }

  public static MemberList of(Page<Membership> page) {
    return new MemberList(page.map(Member::of).items(), Paging.cursorAfter(page));
  }
}
