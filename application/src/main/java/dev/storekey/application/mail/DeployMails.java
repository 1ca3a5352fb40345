package dev.storekey.application.mail;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.outbox.Outbox;
import dev.storekey.application.port.mail.Mail;
import dev.storekey.application.port.mail.PageLinks;
import dev.storekey.application.settings.KnownRequests;
import dev.storekey.application.settings.RequestState;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.Note;
import dev.storekey.domain.shared.ShopId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the mails about a deploy request. */
public final class DeployMails {
  private final KnownRequests requests;
  private final Memberships memberships;
  private final OwnedShops shops;
  private final Outbox outbox;
  private final PageLinks links;
  private final CurrentPolicy policy;

  public DeployMails(
      KnownRequests requests,
      Memberships memberships,
      OwnedShops shops,
      Outbox outbox,
      PageLinks links,
      CurrentPolicy policy) {
    this.requests = requests;
    this.memberships = memberships;
    this.shops = shops;
    this.outbox = outbox;
    this.links = links;
    this.policy = policy;
  }

  /** For those who may approve it. Empty once it is no longer open. */
  Optional<News> ofRequest(Notice notice, Account account) {
    return find(notice, account)
        .filter(RequestState::isOpen)
        .map(
            state -> {
              DeployRequest request = state.request();
              return new News(
                  account,
                  memberships,
                  () -> News.ownersFirst(account, memberships),
                  member ->
                      holds(member, SETTINGS_DEPLOY_LIVE, request, account)
                          && !ActorId.of(member.user()).equals(request.by().id())
                          && request
                              .authors()
                              .refusalOf(member.user(), member.email(), account.rules())
                              .isEmpty(),
                  member -> asking(notice, account, state, member));
            });
  }

  /** For the person who asked, unless they answered it themselves. */
  Optional<News> ofDecision(Notice notice, Account account) {
    return find(notice, account)
        .map(
            state -> {
              DeployRequest.Decision decision = requireNonNull(state.decision());
              Membership asker = state.maker().person();
              return new News(
                  account,
                  memberships,
                  () -> Stream.ofNullable(asker),
                  member ->
                      member.equals(asker) && !ActorId.of(member.user()).equals(decision.by()),
                  member -> answering(notice, state, decision, member));
            });
  }

  private Mail asking(Notice notice, Account account, RequestState state, Membership reader) {
    DeployRequest request = state.request();
    List<String> changes =
        outbox
            .contentOf(notice)
            .filter(any -> holds(reader, SETTINGS_READ, request, account))
            .map(text -> text.reveal().lines().toList())
            .orElse(List.of());
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        state.maker().inWords()
            + " asks to make theme "
            + request.theme().theme()
            + " live at "
            + request.domain().value()
            + ", in the workspace "
            + MailWords.workspace(account)
            + ". The request is open until "
            + MailWords.time(request.expiresAt())
            + ".");
    noteIn(request.note()).ifPresent(paragraphs::add);
    if (!changes.isEmpty()) {
      paragraphs.add("What would change:");
    }
    return MailWords.to(
        reader,
        notice,
        "A change to " + request.domain().value() + " needs approval",
        paragraphs,
        changes,
        "Review the change",
        links.toReview(request));
  }

  private Mail answering(
      Notice notice, RequestState state, DeployRequest.Decision decision, Membership reader) {
    DeployRequest request = state.request();
    boolean deployed = state.status() == DeployRequest.Status.DEPLOYED;
    String verdict = deployed ? "approved" : "declined";
    String news =
        requireNonNullElse(decision.display(), decision.by().id())
            + " has "
            + verdict
            + " your request to deploy theme "
            + request.theme().theme()
            + " to "
            + request.domain().value()
            + (deployed ? ". It is live." : ". The live shop has not changed.");
    return MailWords.to(
        reader,
        notice,
        "Your change to " + request.domain().value() + " was " + verdict,
        Stream.concat(Stream.of(news), noteIn(decision.note()).stream()).toList(),
        List.of(),
        "See the request",
        links.toReview(request));
  }

  private static Optional<String> noteIn(@Nullable Note note) {
    return Optional.ofNullable(note).map(written -> "Their note: “" + written.text() + "”");
  }

  private boolean holds(Membership member, Scope scope, DeployRequest request, Account account) {
    return policy
        .roles()
        .tryGrantOf(member)
        .map(account.removedShops()::takenFrom)
        .filter(grant -> grant.scopes().contains(scope) && grant.shops().contains(request.domain()))
        .isPresent();
  }

  /** Empty if its shop has been removed. */
  private Optional<RequestState> find(Notice notice, Account account) {
    String[] key = notice.subject().split(" ", 2);
    return requests
        .find(account, new ShopId(key[1]), key[0])
        .filter(
            state ->
                shops
                    .findOwned(account.systemId(), state.request().domain())
                    .filter(shop -> shop.id().equals(state.request().shop()))
                    .isPresent());
  }
}
