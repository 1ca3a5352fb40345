package dev.storekey.adapters.web.console.page;

/** The parts of the console that its navigation leads to, in order. */
public enum Section {
  OPERATOR("Operator", "/operator"),
  SHOPS("Shops", "/shops"),
  TOKENS("Tokens", "/tokens"),
  APPS("Apps", "/apps"),
  CI("CI", "/trusts"),
  TEAM("Team", "/team"),
  SESSIONS("Sessions", "/sessions"),
  AUDIT("Audit", "/audit"),
  API_KEYS("API keys", "/legacy"),
  WORKSPACE("Workspace", "/workspace");

  private final String label;
  private final String path;

  Section(String label, String path) {
    this.label = label;
    this.path = path;
  }

  public String label() {
    return label;
  }

  public String path() {
    return path;
  }
}
