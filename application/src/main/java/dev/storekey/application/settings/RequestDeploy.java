package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static java.util.Objects.requireNonNull;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.outbox.Outbox;
import dev.storekey.application.port.settings.DeployRequests;
import dev.storekey.application.tenant.DailyLimits;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.settings.Authors;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.Merge;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.Note;
import dev.storekey.domain.settings.SettingChanges;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import java.time.Instant;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/** Asks for a theme to be deployed, as it is now. */
public final class RequestDeploy {
  /** Each request mails those who may approve it. */
  private static final int PER_PERSON_PER_DAY = 200;

  private static final int A_DAY_IN_A_WORKSPACE = 2000;

  /** {@code staged} is the theme's version that the caller has looked at. */
  public record Order(Target theme, NamedVersion staged, @Nullable Note note) {}

  private final OpenShopRecords opener;
  private final DeployRequests requests;
  private final KnownRequests known;
  private final RequestAuthors authors;
  private final CloseRequest close;
  private final DailyLimits limits;
  private final Outbox outbox;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;
  private final LatestRequests latest;

  public RequestDeploy(
      OpenShopRecords opener,
      DeployRequests requests,
      KnownRequests known,
      RequestAuthors authors,
      CloseRequest close,
      DailyLimits limits,
      Outbox outbox,
      Journal journal,
      Entropy entropy,
      InstantSource clock,
      LatestRequests latest) {
    this.opener = opener;
    this.requests = requests;
    this.known = known;
    this.authors = authors;
    this.close = close;
    this.limits = limits;
    this.outbox = outbox;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
    this.latest = latest;
  }

  /** It replaces the theme's open request. */
  public RequestState request(Actor actor, ShopDomain shop, Order order) {
    ShopRecords records = opener.open(actor, shop, SETTINGS_WRITE);
    ShopPermit permit = records.permit();
    ThemeHistory theme = new ThemeHistory(records, order.theme());
    Snapshot staged = theme.savedHead();
    staged.requireAt(permit, "expectedStagedVersion", order.staged());
    Account account = known.accountOf(permit);
    Authorship saved = requireNonNull(staged.version()).by();
    Authors behind =
        authors
            .authorsBehind(actor.id(), actor.display().orElse(null), account)
            .and(authors.authorsBehind(saved.author(), saved.display(), account));
    Instant now = clock.instant();
    DeployRequest request =
        DeployRequest.open(permit, order.theme(), staged, behind, order.note(), entropy, now);
    Secret changes =
        outbox.isOn() ? new Secret(String.join("\n", changesBy(theme, staged).lines())) : null;
    count(actor, account, now);
    journal.recordAlways(
        AuditEvent.by(actor, Action.DEPLOY_REQUESTED, request.describe(), now),
        () -> {
          requests.add(request);
          outbox.add(account.id(), Notice.Kind.DEPLOY_REQUESTED, request.key(), changes);
        });
    latest.replaceWith(request).ifPresent(earlier -> close.replace(permit, earlier));
    return known.judge(request, account);
  }

  /** What approving it would do to the live shop as it is now. */
  private static SettingChanges changesBy(ThemeHistory theme, Snapshot staged) {
    Snapshot live = theme.liveHead();
    return SettingChanges.between(
        live.settings(),
        Merge.of(theme.baseOf(staged, live).settings(), live.settings(), staged.settings())
            .deployable());
  }

  private void count(Actor actor, Account account, Instant now) {
    if (!limits.tryTake(
        account.tenant(),
        "deploy requests of " + authors.principalBehind(actor.id(), account),
        PER_PERSON_PER_DAY)) {
      throw DailyLimits.reached(
          "You may ask for " + PER_PERSON_PER_DAY + " deploys a day in this workspace.", now);
    }
    if (!limits.tryTake(account.tenant(), "deploy requests", A_DAY_IN_A_WORKSPACE)) {
      throw DailyLimits.reached(
          "A workspace may ask for " + A_DAY_IN_A_WORKSPACE + " deploys a day.", now);
    }
  }
}
