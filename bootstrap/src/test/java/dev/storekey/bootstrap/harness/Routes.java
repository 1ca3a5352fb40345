package dev.storekey.bootstrap.harness;

/** The paths that many tests use. */
public final class Routes {
  public static final String CHECK = "/api/v1/check";
  public static final String STOREFRONT = "/api/v1/storefront";
  public static final String ME = STOREFRONT + "/auth/me";
  public static final String SESSION = STOREFRONT + "/auth/session";
  public static final String SESSIONS = STOREFRONT + "/auth/sessions";
  public static final String TOKENS = STOREFRONT + "/auth/tokens";
  public static final String SERVICE_ACCOUNTS = STOREFRONT + "/auth/service-accounts";
  public static final String SHOPS = STOREFRONT + "/shops";
  public static final String SERVICE = "/api/v1/service";
  public static final String ROTATE = SERVICE + "/signing-keys/rotate";

  public static final String STORE_LOGIN = "/api/v1/store/auth/login";
  public static final String AUDIT = STOREFRONT + "/audit";

  public static final String SPA = "/api/v3/admin/auth";

  private Routes() {}
}
