package dev.storekey.bootstrap.settings;

/** Every setting, under the name that it has as an environment variable and as a key in YAML. */
public enum Setting {
  STOREKEY_CONFIG,
  STOREKEY_ENV,
  FULL_ENV,
  STOREKEY_LOG_LEVEL,

  STOREKEY_HOST,
  STOREKEY_PORT,
  STOREKEY_PUBLIC_URL,
  STOREKEY_TRUSTED_PROXIES,
  STOREKEY_SERVICE_KEYS,

  STOREKEY_STORE,
  STOREKEY_DATA_DIR,

  STOREKEY_KEY_FILE,
  STOREFRONT_SESSION_SIGNING_KEY,

  STOREKEY_OIDC_ISSUER,
  STOREKEY_OIDC_CLIENT_ID,
  STOREKEY_OIDC_JWKS_URL,

  STOREKEY_SESSION_ISSUER,
  STOREKEY_SESSION_TTL,
  STOREKEY_SESSION_MAX_AGE;

  /** Stops start-up with one line, as in {@code STOREKEY_PORT.wrong("must be a number")}. */
  public StartupException wrong(String problem) {
    return new StartupException(name() + " " + problem + ".");
  }
}
