package dev.storekey.adapters.identity.oidc;

/**
 * What an error tells the operator to put right, which depends on where the provider was set up.
 */
record Advice(String issuer, String client, String secret) {
  static final Advice SETTINGS =
      new Advice(
          "Set STOREKEY_OIDC_ISSUER to the provider's own name for itself.",
          "Check STOREKEY_OIDC_CLIENT_ID, STOREKEY_OIDC_CLIENT_SECRET and STOREKEY_OIDC_CLIENT_AUTH.",
          "Unset STOREKEY_OIDC_CLIENT_SECRET, or set STOREKEY_OIDC_CLIENT_AUTH.");
  static final Advice CONNECTION =
      new Advice(
          "Ask your platform to check the connection's issuer.",
          "Ask your platform to check the connection's client_id, client_secret and client_auth.",
          "Ask your platform to remove the connection's client_secret, or to set its client_auth.");
}
