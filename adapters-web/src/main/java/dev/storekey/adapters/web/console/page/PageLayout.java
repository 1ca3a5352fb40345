package dev.storekey.adapters.web.console.page;

import dev.storekey.adapters.web.http.context.PageContext;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.LegacyActor;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.StoreActor;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The signed-in viewer's details, for the header and navigation that surround each page. */
public record PageLayout(Actor viewer) {

  public String account() {
    return viewer.tenant().accountId().value();
  }

  /** The account's display name, since a self-serve workspace's id means nothing to its members. */
  public String accountName() {
    return PageContext.currentViewer()
        .map(PageContext.Viewer::accountName)
        .orElseGet(this::account);
  }

  public boolean isOwner() {
    return viewer.isOwner();
  }

  /**
   * Whether the viewer runs the platform. Support staff see some of the same pages, and change
   * nothing.
   */
  public boolean isOperator() {
    return PageContext.currentViewer().filter(PageContext.Viewer::operator).isPresent();
  }

  /** Whether the viewer's credential covers only some of the account's shops. */
  public boolean isLimited() {
    return !viewer.grant().coversAllShops();
  }

  public boolean hasSomeShop() {
    return viewer.grant().coversSomeShop();
  }

  public boolean showsShops() {
    return PageContext.currentViewer().filter(PageContext.Viewer::hasNoUseForShops).isEmpty();
  }

  /** The first section that the viewer can use in each group. */
  public List<Section> groups() {
    return Stream.of(Section.Group.values())
        .flatMap(group -> sectionsIn(group).stream().limit(1))
        .toList();
  }

  public List<Section> sectionsIn(Section.Group group) {
    return Stream.of(Section.values())
        .filter(section -> section.group() == group && shows(section))
        .toList();
  }

  /** Whether the viewer has been given more than this sign-in has. */
  public boolean gainsBySigningIn() {
    return PageContext.currentViewer().filter(PageContext.Viewer::gainsBySigningIn).isPresent();
  }

  private boolean shows(Section section) {
    Optional<PageContext.Viewer> known = PageContext.currentViewer();
    return switch (section) {
      case SHOPS -> showsShops();
      case REQUESTS -> showsShops() && holds(Scope.SETTINGS_READ);
      case MEMBERS, ROLES, SESSIONS -> !isKey();
      case TOKENS, APPS -> holds(Scope.TOKENS_MANAGE);
      case CI, SERVICE_ACCOUNTS, SINGLE_SIGN_ON, SIGNED_IN, AUDIT, GENERAL, RULES -> isOwner();
      case API_KEYS -> known.filter(PageContext.Viewer::hasLegacyKeys).isPresent();
      case WORKSPACES, PEOPLE ->
          known.filter(viewer -> viewer.operator() || viewer.support()).isPresent();
      case ALL_API_KEYS, WEBHOOKS, MAIL -> isOperator();
    };
  }

  public String name() {
    return viewer.display().orElse(isKey() ? "API key" : viewer.id().id());
  }

  public boolean isKey() {
    return viewer instanceof LegacyActor;
  }

  public boolean isDeprecated() {
    return viewer instanceof LegacyActor key && key.isDeprecated();
  }

  public boolean isScimTokenOrphaned() {
    return PageContext.currentViewer().filter(PageContext.Viewer::scimTokenOrphaned).isPresent();
  }

  public boolean isStore() {
    return viewer instanceof StoreActor;
  }

  /**
   * Whether the viewer has the scopes. Only for disabling controls: the use case enforces access.
   */
  public boolean holds(Scope... scopes) {
    return viewer.holds(scopes);
  }

  /**
   * The name to show for the author of a change. Everyone who shares an API key has the same actor
   * id, so a change made with the viewer's own key is attributed to "another session".
   */
  public String nameOf(String actorId, @Nullable String display) {
    if (ActorNames.isApiKey(actorId)) {
      return actorId.equals(viewer.id().value())
          ? "another session of this workspace"
          : "an API key";
    }
    return display == null || display.isEmpty() ? actorId : display;
  }
}
