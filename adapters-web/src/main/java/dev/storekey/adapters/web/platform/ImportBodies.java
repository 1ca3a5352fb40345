package dev.storekey.adapters.web.platform;

import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.Secrets;
import dev.storekey.adapters.web.http.input.TypedEmails;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.imports.ImportAccounts;
import dev.storekey.application.imports.RawImportRow;
import dev.storekey.application.workspace.AddInvite;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The request and the reply of an import. */
final class ImportBodies {
  private ImportBodies() {}

  @SnakeCase
  record Request(List<Row> rows, @Nullable Boolean dryRun, @Nullable Boolean send)
      implements JsonBody {
    ImportAccounts.Options options() {
      return new ImportAccounts.Options(Boolean.TRUE.equals(dryRun), Boolean.TRUE.equals(send));
    }
  }

  @SnakeCase
  record Row(
      long line,
      String accountId,
      @Nullable String systemAccountId,
      @Nullable String cellId,
      @Nullable String shop,
      @Nullable String sub,
      @Nullable String email,
      @Nullable String role,
      @Nullable Secret key,
      @Nullable String keyName,
      @Nullable String keyScope,
      @Nullable String name) {
    RawImportRow raw() {
      return new RawImportRow(
          line,
          accountId,
          systemAccountId,
          cellId,
          shop,
          sub,
          Parse.orNull(email, TypedEmails::addressIn),
          role,
          Parse.orNull(key, given -> Secrets.storable("key", given)),
          keyName,
          keyScope,
          name);
    }
  }

  @SnakeCase
  record Reply(List<RowReply> rows) {}

  @SnakeCase
  record RowReply(
      long line,
      @Nullable String email,
      @Nullable String emailKey,
      List<Result> results,
      @Nullable String code,
      @Nullable String detail) {
    static RowReply of(ImportAccounts.Report report, PublicUrl server) {
      return new RowReply(
          report.line(),
          Parse.orNull(report.email(), Email::value),
          Parse.orNull(report.email(), Email::fingerprint),
          report.results().stream()
              .map(
                  each ->
                      new Result(
                          each.thing(),
                          each.outcome().name().toLowerCase(Locale.ROOT),
                          Parse.orNull(
                              each.invite(), issued -> Links.invite(server, issued.text())),
                          Parse.orNull(each.invite(), AddInvite.Issued::mailed)))
              .toList(),
          Parse.orNull(report.refusal(), refusal -> refusal.reason().code()),
          Parse.orNull(report.refusal(), Refusal::detail));
    }
  }

  @SnakeCase
  record Result(String thing, String outcome, @Nullable String url, @Nullable Boolean mailed) {
    @Override
    public String toString() {
      return "Result[" + thing + " " + outcome + "]";
    }
  }
}
