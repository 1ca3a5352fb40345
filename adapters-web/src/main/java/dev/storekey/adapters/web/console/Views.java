package dev.storekey.adapters.web.console;

import static java.util.Comparator.comparing;

import dev.storekey.adapters.web.http.Problem;
import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.port.Page;
import dev.storekey.application.settings.SettingsView;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.Verdict;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.SessionId;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The views that need no logic of their own. */
public final class Views {
  private Views() {}

  /** {@code action} is where the form goes: the console's login, or the one-shop login. */
  public record Login(
      LoginOptions options,
      String action,
      String next,
      String email,
      String shop,
      @Nullable Problem problem) {

    public boolean isForStore() {
      return action.startsWith("/store");
    }

    public boolean asksForCode() {
      return problem != null && problem.is(Reason.CHALLENGE_REQUIRED);
    }

    public boolean asksForNewPassword() {
      return problem != null && problem.fact("challenge").equals("NEW_PASSWORD_REQUIRED");
    }
  }

  public record KeyLogin(String next, @Nullable Problem problem) {}

  /** {@code frame} is null while logging in. */
  public record AccountPicker(
      @Nullable Frame frame, String next, Page<ListMemberships.Listed> accounts) {
    public String path() {
      return frame == null ? "/login/account" : "/accounts";
    }

    /** The accounts of this page, by name. */
    public List<ListMemberships.Listed> choices() {
      return accounts.items().stream().sorted(comparing(each -> each.account().name())).toList();
    }
  }

  public record ShopPicker(Frame frame, Page<Shop> shops) {}

  public record SignedOut(URI provider) {}

  public record Trouble(@Nullable Frame frame, Problem problem) {}

  /** Trouble that kept an edit from being saved, with that edit. */
  public record Rescue(Frame frame, Problem problem, String text) {}

  public record FieldList(List<Field> fields, @Nullable Problem problem) {}

  public record Publication(SettingsView record) {}

  public record ActiveSessions(Frame frame, SessionId current, Page<Session> sessions) {}

  public record Audit(
      Frame frame,
      AuditForm form,
      Page<AuditEntry> events,
      Names names,
      @Nullable Verdict verdict,
      @Nullable Problem problem) {}
}
