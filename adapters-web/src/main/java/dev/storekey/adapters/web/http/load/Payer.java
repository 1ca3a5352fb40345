package dev.storekey.adapters.web.http.load;

import dev.storekey.domain.session.Device;

/** Whom memory is charged to. Strangers get less, since one of them can have many addresses. */
public record Payer(String name, boolean isStranger) {
  public static final Payer PLATFORM = new Payer("platform", false);

  public static Payer account(String id) {
    return new Payer("account " + id, false);
  }

  /** A caller who has shown no credential of an account, or whose request has not been read yet. */
  public static Payer stranger(Device from) {
    return new Payer(from.network(), true);
  }
}
