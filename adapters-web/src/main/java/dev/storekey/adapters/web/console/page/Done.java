package dev.storekey.adapters.web.console.page;

import io.micronaut.http.MutableHttpResponse;

/** What a page says after the change that led to it. {@link DoneCookie} carries it there. */
public enum Done {
  SAVED_LIVE("Saved. The change is live."),
  SAVED_STAGED("Saved to the staged theme. The live shop has not changed."),
  SAVED_FOR_ANOTHER_TO_DEPLOY(
      "Saved to the staged theme. The live shop has not changed. When it is ready, ask for approval."),
  DEPLOYED("Deployed. The staged settings are live."),
  MERGED("Deployed. The theme's changes are live, and the live changes were kept."),
  THEME_UPDATED("The theme is up to date with the live shop, which has not changed."),
  ROLLED_BACK("Rolled back to what was live before the last deploy."),
  RESTORED("Restored, as a new version."),
  STAGED_DELETED("The staged settings were deleted. They are still in the history."),
  DEPLOY_REQUESTED("You have asked for approval. The live shop has not changed yet."),
  DEPLOY_APPROVED("Approved. The change is live."),
  DEPLOY_DECLINED("Declined. The live shop has not changed."),
  DEPLOY_WITHDRAWN("The request is withdrawn. The staged settings are still there."),
  RULES_CHANGED("The rules are saved, and hold from now on."),
  MEMBER_CHANGED(
      "Saved. It applies from their next request. To use anything new, they sign in again."),
  MEMBER_REMOVED("Removed. Their sessions, tokens and invites have stopped."),
  MEMBER_REMOVED_AND_TOKENS_REVOKED(
      "Removed. Their sessions, tokens and invites have stopped, and so have the tokens that you ticked."),
  INVITE_WITHDRAWN("The invite is withdrawn, and its link no longer works."),
  ROLE_CREATED("The role is created. You can now give it to members and service accounts."),
  ROLE_CHANGED("The role is saved. Whatever it lost, its holders lost at once."),
  ROLE_DELETED("The role is deleted."),
  SERVICE_ACCOUNT_CREATED("The service account is created. It needs a token to do anything."),
  SERVICE_ACCOUNT_CHANGED(
      "The service account is saved. Whatever it lost, its tokens lost at once."),
  SERVICE_ACCOUNT_DELETED("The service account is deleted, and its tokens have stopped."),
  TOKEN_REVOKED("The token is revoked."),
  TRUST_CREATED("The trust is created. Its jobs get tokens from now on."),
  TRUST_ADOPTED("The trust now holds for as long as you are an owner."),
  TRUST_DELETED("The trust is deleted, and its jobs' tokens have stopped."),
  KEY_MODE_SET("The mode is saved, and holds from now on."),
  APP_DECIDED("Saved. It holds from the app's next request."),
  SCIM_TOKEN_ADOPTED("The SCIM token now holds for as long as you are an owner."),
  SCIM_TOKEN_REVOKED("The SCIM token is revoked. The people whom it added stay."),
  SESSION_ENDED("The session has ended."),
  OTHER_SESSIONS_ENDED("You are signed out everywhere else. Your CLI tokens still work."),
  WORKSPACE_RENAMED("The name is saved."),
  WORKSPACE_RESET("The workspace is reset. Every shop has the default settings, and no history."),
  WEBHOOKS_RESENT("Sent. The receiver accepted it all."),
  SOME_WEBHOOKS_RESENT("The oldest were sent. Send again for the rest."),
  WEBHOOK_DISCARDED("The event is discarded, and will not be sent."),
  PERSON_REMOVED("Removed from every workspace. Their sessions, tokens and invites have stopped."),
  ACCOUNT_SUSPENDED(
      "Suspended. Nobody and nothing gets in, and its public settings are still served."),
  ACCOUNT_RESUMED("Resumed. Its sessions, tokens and keys work again."),
  ACCOUNT_DELETING("The workspace is being deleted, and will leave this list shortly.");

  private final String text;

  Done(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }

  /** A redirect to one of our pages, which will say this. */
  public MutableHttpResponse<?> shownAt(String page) {
    return DoneCookie.carrying(this, Html.goTo(page));
  }
}
