package dev.storekey.adapters.web.console.editor;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.account.SelfServe;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.ShopDomain;
import org.jspecify.annotations.Nullable;

/**
 * Who is editing, and which shop's live or staged settings. {@code path} is the page that hosts the
 * editor: the console's {@code /editor}, or {@code /store} for a login to one shop.
 */
public record EditorContext(PageLayout layout, String path, ShopDomain shop, Target target) {

  static EditorContext of(Actor actor, String path, ShopDomain shop, @Nullable String theme) {
    return new EditorContext(
        new PageLayout(actor),
        path,
        shop,
        theme == null || theme.isBlank()
            ? Target.LIVE
            : Target.staged("A theme's ID", theme.strip()));
  }

  Actor actor() {
    return layout.viewer();
  }

  public EditorContext live() {
    return new EditorContext(layout, path, shop, Target.LIVE);
  }

  public EditorContext staged(String theme) {
    return new EditorContext(layout, path, shop, new Target(theme));
  }

  Target requireTheme() {
    return Target.staged("theme", theme());
  }

  public String theme() {
    return requireNonNullElse(target.theme(), "");
  }

  public boolean isSandbox() {
    return shop.equals(SelfServe.sandboxOf(actor().tenant().accountId()));
  }

  /** What to call the shop in a heading. */
  public String shopName() {
    return isSandbox() ? "Sandbox" : shop.value();
  }

  public String link() {
    return link("", "", "");
  }

  /** A link to {@code path + suffix} for this shop and theme, with one extra query parameter. */
  public String link(String suffix, String name, @Nullable String value) {
    return Links.to(path + suffix, "shop", shop.value(), "theme", target.theme(), name, value);
  }

  public boolean mayWrite() {
    return layout.holds(target.scopesToWrite());
  }

  public boolean mayDeploy() {
    return layout.holds(SETTINGS_DEPLOY_LIVE);
  }

  public boolean needsApproval() {
    return actor().rules().needApproval();
  }

  public boolean deploysDirectly() {
    return mayDeploy() && !needsApproval();
  }

  /** Whether to offer asking for a deploy, in place of making one. */
  public boolean asks() {
    return layout.holds(SETTINGS_WRITE) && !deploysDirectly();
  }

  /** Whether an edit here is of the live settings, and becomes a request. */
  public boolean proposes() {
    return target.isLive() && needsApproval() && asks();
  }

  public boolean mayEdit() {
    return proposes() || mayWrite();
  }

  public String linkTo(DeployRequest request) {
    return live().link("", "request", request.id());
  }

  /**
   * What the viewer's role or the workspace's rules keep them from doing here; empty if nothing.
   */
  public String limits() {
    if (layout.gainsBySigningIn() && !layout.holds(SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE)) {
      return "This sign-in has the rights that you had when it began.";
    }
    if (!layout.holds(SETTINGS_WRITE)) {
      return !mayDeploy()
          ? "Your role can read settings, and cannot change them."
          : needsApproval()
              ? "Your role cannot edit settings. It can approve what somebody else asks for."
              : "Your role cannot edit settings. It can deploy a theme that somebody else has staged.";
    }
    if (needsApproval()) {
      return "In this workspace, a second person approves each change to a live shop.";
    }
    if (mayDeploy()) {
      return "";
    }
    return target.isLive()
        ? "Your role cannot change the live shop. To propose a change, open a staged theme."
        : "Your role cannot change the live shop. Save here, and then ask for approval.";
  }
}
