package dev.storekey.application.mapping;

/** A field that says which account a record belongs to, and the kind of id that it holds. */
public record Owner(String field, Id id) {
  public static final Owner ACCOUNT = new Owner("account_id", Id.ACCOUNT);
  public static final Owner SYSTEM_ACCOUNT = new Owner("system_account_id", Id.SYSTEM_ACCOUNT);

  /** One of the account's own two ids, or the id of one of its shops or invites. */
  public enum Id {
    ACCOUNT,
    SYSTEM_ACCOUNT,
    SHOP,
    INVITE
  }
}
