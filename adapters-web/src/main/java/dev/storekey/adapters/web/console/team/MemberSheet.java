package dev.storekey.adapters.web.console.team;

import dev.storekey.adapters.web.account.MemberList;
import dev.storekey.adapters.web.http.reply.Download;
import dev.storekey.adapters.web.http.reply.Spreadsheet;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.Email;
import io.micronaut.http.HttpResponse;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The team as a CSV file, for a review of access. */
@Singleton
record MemberSheet(ManageTeam team, InstantSource clock) {
  private static final List<String> COLUMNS =
      List.of(
          "email",
          "sub",
          "role",
          "status",
          "shops",
          "joined_at",
          "invited_by",
          "invited_by_email",
          "last_login_at",
          "idle",
          "expires_at");

  HttpResponse<InputStream> of(Teammate by) {
    Stream<String> lines = team.everybody(by).map(member -> Spreadsheet.line(valuesOf(member)));
    return Download.of(
        "members-" + by.account().id().value() + ".csv",
        Spreadsheet.TYPE,
        Lazily.<String>concat(List.of(() -> Stream.of(Spreadsheet.head(COLUMNS)), () -> lines))
            .iterator());
  }

  private List<@Nullable Object> valuesOf(Membership member) {
    MemberList.Member listed = MemberList.Member.of(member);
    return Arrays.asList(
        listed.email(),
        listed.sub(),
        listed.role(),
        listed.status(),
        String.join(" ", listed.shops()),
        listed.joinedAt(),
        listed.invitedBy(),
        team.addressOfInviter(member).map(Email::value).orElse(null),
        listed.lastLoginAt(),
        member.isIdleAt(clock.instant()),
        listed.expiresAt());
  }
}
