package dev.storekey.adapters.web.console.page;

/**
 * The pages that the console's menu leads to, in order. The menu shows their groups, and the pages
 * of the open one.
 */
public enum Section {
  WORKSPACES(Group.OPERATOR, "Workspaces", "/operator"),
  PEOPLE(Group.OPERATOR, "People", "/operator/people"),
  ALL_API_KEYS(Group.OPERATOR, "API keys", "/operator/legacy"),
  WEBHOOKS(Group.OPERATOR, "Webhooks", "/operator/webhooks"),
  MAIL(Group.OPERATOR, "Mail", "/operator/mail"),
  SHOPS(Group.SHOPS, "All shops", "/shops"),
  REQUESTS(Group.SHOPS, "Requests", "/requests"),
  TOKENS(Group.TOKENS, "Tokens", "/tokens"),
  APPS(Group.TOKENS, "Apps", "/apps"),
  CI(Group.TOKENS, "CI", "/trusts"),
  API_KEYS(Group.TOKENS, "API keys", "/legacy"),
  MEMBERS(Group.TEAM, "Members", "/team"),
  ROLES(Group.TEAM, "Roles", "/team/roles"),
  SERVICE_ACCOUNTS(Group.TEAM, "Service accounts", "/team/service-accounts"),
  SINGLE_SIGN_ON(Group.TEAM, "Single sign-on", "/team/sso"),
  SIGNED_IN(Group.TEAM, "Who is signed in", "/team/sessions"),
  SESSIONS(Group.TEAM, "Your sessions", "/sessions"),
  AUDIT(Group.AUDIT, "Audit trail", "/audit"),
  GENERAL(Group.WORKSPACE, "General", "/workspace"),
  RULES(Group.WORKSPACE, "Rules", "/workspace/rules");

  /** An entry of the menu's first row. */
  public enum Group {
    OPERATOR("Operator"),
    SHOPS("Shops"),
    TOKENS("Tokens and apps"),
    TEAM("Team"),
    AUDIT("Audit"),
    WORKSPACE("Workspace");

    private final String label;

    Group(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  private final Group group;
  private final String label;
  private final String path;

  Section(Group group, String label, String path) {
    this.group = group;
    this.label = label;
    this.path = path;
  }

  public Group group() {
    return group;
  }

  public String label() {
    return label;
  }

  public String path() {
    return path;
  }
}
