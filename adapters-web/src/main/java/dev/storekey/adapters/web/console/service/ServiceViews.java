package dev.storekey.adapters.web.console.service;

import dev.storekey.adapters.web.console.page.ActorNames;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.console.team.AccessChoices;
import dev.storekey.adapters.web.console.team.AccessForm;
import dev.storekey.adapters.web.console.team.FormVersion;
import dev.storekey.adapters.web.console.token.GrantChoices;
import dev.storekey.adapters.web.console.token.GrantForm;
import dev.storekey.adapters.web.console.token.TokenRows;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.token.TokenStatus;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The views of an account's service accounts. */
public final class ServiceViews {
  private ServiceViews() {}

  /** The fields of the form that creates or changes one. */
  public record ServiceForm(String name, AccessForm access, FormVersion opened) {
    static final ServiceForm BLANK =
        new ServiceForm("", AccessForm.of(Role.MERCH, ShopSet.ALL), FormVersion.NOTHING);

    static ServiceForm of(ServiceAccount service) {
      return new ServiceForm(
          service.name(), AccessForm.of(service.role(), service.shops()), FormVersion.of(service));
    }

    static ServiceForm typedIn(Form form) {
      return new ServiceForm(
          form.text("name"), AccessForm.typedIn(form), FormVersion.typedIn(form));
    }
  }

  /** A service account, with what the first page of its tokens shows. */
  public record Entry(ServiceAccount service, String activeTokens, @Nullable Instant lastUsedAt) {
    static Entry of(ServiceAccount service, Page<ListCliTokens.Listed> tokens) {
      long active =
          tokens.items().stream().filter(each -> each.status() == TokenStatus.ACTIVE).count();
      String count = active + (active == 1 ? " active token" : " active tokens");
      return new Entry(
          service,
          tokens.next() == null ? count : count + " among its newest",
          tokens.items().stream()
              .flatMap(each -> Stream.ofNullable(each.token().lastUsedAt()))
              .max(Instant::compareTo)
              .orElse(null));
    }
  }

  public record ServiceAccounts(
      PageLayout layout,
      Page<Entry> entries,
      ActorNames creators,
      AccessChoices choices,
      ServiceForm form,
      @Nullable Problem problem) {}

  public record OneServiceAccount(
      ServiceAccount service,
      TokenRows rows,
      AccessChoices access,
      ServiceForm form,
      GrantChoices rights,
      GrantForm tokenForm,
      @Nullable Problem problem) {}
}
