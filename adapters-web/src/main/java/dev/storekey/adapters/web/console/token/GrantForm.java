package dev.storekey.adapters.web.console.token;

import dev.storekey.adapters.web.console.legacy.LegacyView;
import dev.storekey.adapters.web.console.page.PickedShops;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.application.token.IssueCliToken;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.legacy.LegacyReport;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.Text;
import dev.storekey.domain.token.TokenRequest;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/**
 * The field values of a form that grants access to a CLI token, a device login, an app or a CI
 * trust. {@code days} is empty until somebody types it.
 */
public record GrantForm(String name, List<String> scopes, PickedShops shops, String days) {

  public static final GrantForm BLANK = of("", TokenRequest.DEFAULT_SCOPES, ShopSet.ALL);

  static GrantForm of(String name, Set<Scope> scopes, ShopSet shops) {
    return new GrantForm(name, Scope.namesOf(scopes), PickedShops.of(shops), "");
  }

  public static GrantForm typedIn(Form form) {
    return new GrantForm(
        form.text("name"),
        form.all("scopes"),
        PickedShops.typedIn(form),
        form.text("expires_in_days"));
  }

  /** Changing the live shop is never ticked beforehand. */
  public static GrantForm ofApp(Set<Scope> offered) {
    return of("", Sets.minus(offered, Set.of(Scope.SETTINGS_DEPLOY_LIVE)), ShopSet.ALL);
  }

  /** Prefills the form with the scopes and shops that a legacy key was seen to use. */
  static GrantForm replacing(LegacyReport.KeyReport key) {
    Observed used = key.use() == null ? Observed.NOTHING : key.use().observed();
    return of(
        Text.clipped("Replaces " + LegacyView.nameOf(key), Text.NAME_LENGTH),
        used.scopes(),
        used.listOfShops().orElse(ShopSet.ALL));
  }

  public static IssueCliToken.Order orderIn(Form form) {
    return new IssueCliToken.Order(
        form.text("name"),
        form.ticked("scopes"),
        PickedShops.tickedIn(form),
        Duration.ofDays(form.number("expires_in_days")));
  }
}
