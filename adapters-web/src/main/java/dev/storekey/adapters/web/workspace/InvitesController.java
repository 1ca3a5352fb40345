package dev.storekey.adapters.web.workspace;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.TypedEmails;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.application.workspace.AddInvite;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/tenants")
@ExecuteOn(TaskExecutors.BLOCKING)
record InvitesController(
    AuthenticatePerson people,
    ManageInvites invites,
    AcceptInvite accept,
    PublicUrl server,
    WebSettings settings) {
  @SnakeCase
  record InviteRequest(
      String group,
      @Nullable String role,
      @Nullable List<String> shops,
      @Nullable String email,
      @Nullable Long maxUses,
      @Nullable Long accessDays,
      @Nullable String returnTo,
      @Nullable Boolean send)
      implements JsonBody {}

  @SnakeCase
  record AcceptRequest(Secret token) implements JsonBody {}

  @SnakeCase
  record Accepted(String group, String tenantSchema, String inviterSub) {}

  @SnakeCase
  record InviteEntry(
      String inviteId,
      String role,
      List<String> shops,
      @Nullable String email,
      long maxUses,
      @Nullable Long accessDays,
      int uses,
      String inviterSub,
      long expiresAt) {

    static InviteEntry of(Invite invite) {
      Invite.Terms terms = invite.terms();
      return new InviteEntry(
          invite.id(),
          terms.role().name(),
          terms.shops().names(),
          Parse.orNull(terms.email(), Email::value),
          terms.maxUses(),
          terms.accessDays(),
          invite.uses().size(),
          invite.inviter().user().value(),
          invite.expiresAt().getEpochSecond());
    }
  }

  @SnakeCase
  record InviteList(List<InviteEntry> invites, @Nullable String nextCursor) {}

  @Post("/invite")
  NewInvite create(@Caller Person person, @Body InviteRequest request) {
    Teammate by = people.in(person, Parse.as("group", request.group(), AccountId::new));
    AddInvite.Issued issued =
        invites.create(
            by,
            new ManageInvites.Order(
                request.role(),
                Parse.orNull(request.shops(), ShopSet::parse),
                Parse.orNull(request.email(), TypedEmails::parse),
                requireNonNullElse(request.maxUses(), 1L),
                request.accessDays(),
                Parse.orNull(request.returnTo(), settings.origins()::returnAddress),
                requireNonNullElse(request.send(), true),
                null));
    return NewInvite.of(issued, server);
  }

  @Post("/invite/accept")
  Accepted accept(@Caller Person person, @Body AcceptRequest request) {
    AcceptInvite.Invitation joined = accept.accept(person, request.token());
    return new Accepted(
        joined.account().id().value(),
        joined.account().tenant().schema().value(),
        joined.invite().inviter().user().value());
  }

  @Get("/{group}/invites")
  InviteList list(@Caller Person person, @PathVariable String group, @RequestBean Paging paging) {
    Page<InviteEntry> page =
        paging.read(
            next ->
                invites.list(people.in(person, new AccountId(group)), next).map(InviteEntry::of));
    return new InviteList(page.items(), Paging.cursorAfter(page));
  }

  @Delete(value = "/{group}/invites/{id}", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void withdraw(@Caller Person person, @PathVariable String group, @PathVariable String id) {
    invites.withdraw(people.in(person, new AccountId(group)), id);
  }
}
