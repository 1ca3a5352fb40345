package dev.storekey.domain.account;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.UserId;
import java.util.regex.Pattern;

/** The ids of the workspaces that newcomers get. */
public final class SelfServe {
  private static final Pattern FORM = Pattern.compile("ws-[0-9a-f]{20}");

  private SelfServe() {}

  public static AccountId workspaceOf(UserId person) {
    return new AccountId("ws-" + Sha256.hex(person.value(), 10));
  }

  /** It is in the reserved {@code .invalid} domain, so that it can never be anybody's real shop. */
  public static ShopDomain sandboxOf(AccountId workspace) {
    return new ShopDomain(workspace.value() + ".sandbox.invalid");
  }

  public static boolean couldMake(AccountId account) {
    return FORM.matcher(account.value()).matches();
  }
}
