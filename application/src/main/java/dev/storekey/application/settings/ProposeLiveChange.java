package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.Content;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.Note;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.ThemeStart;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.ShopDomain;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns an edit of the live settings into a staged theme, and asks for that to be deployed. */
public final class ProposeLiveChange {
  /** It begins the ids of these themes, and is the source of their versions. */
  private static final String PROPOSAL = "proposal";

  private final OpenShopRecords opener;
  private final AppendVersion versions;
  private final KnownRequests known;
  private final RequestDeploy requests;

  public ProposeLiveChange(
      OpenShopRecords opener, AppendVersion versions, KnownRequests known, RequestDeploy requests) {
    this.opener = opener;
    this.versions = versions;
    this.known = known;
    this.requests = requests;
  }

  /** {@code expected} is the live version that the settings were made from. */
  public RequestState propose(
      Actor actor,
      ShopDomain shop,
      SettingsJson settings,
      NamedVersion expected,
      @Nullable Note note) {
    ShopRecords records = opener.open(actor, shop, SETTINGS_WRITE);
    Snapshot live = records.live().head();
    live.requireAt(records.permit(), "expectedVersion", expected);
    for (int number = 1; ; number++) {
      Target theme = new Target(PROPOSAL + "-" + number);
      Version last = records.of(theme).latest(1).stream().findFirst().orElse(null);
      if (last == null || isSpare(records.permit(), theme, last)) {
        NamedVersion free = NamedVersion.numbered(last == null ? 0 : last.number());
        SettingsView staged =
            versions.append(
                new AppendVersion.Edit(records, theme, EventType.SAVE, free, PROPOSAL),
                head ->
                    Optional.of(
                        Content.staged(
                            settings, new ThemeStart(live.number(), head.number() + 1))));
        return requests.request(actor, shop, new RequestDeploy.Order(theme, staged.name(), note));
      }
    }
  }

  /** A theme is used again once its request is over, unless somebody has gone on working in it. */
  private boolean isSpare(ShopPermit permit, Target theme, Version last) {
    return last.event() == EventType.DELETE
        || (PROPOSAL.equals(last.by().source())
            && known.latestFor(permit, theme).filter(RequestState::isOpen).isEmpty());
  }
}
