package dev.storekey.adapters.web.audit;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.adapters.web.http.reply.Download;
import dev.storekey.adapters.web.http.reply.Spreadsheet;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.http.HttpResponse;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The file formats in which the audit trail can be downloaded. */
public enum Export {
  /** One event on each line, with exactly the values that the API lists. */
  JSONL(Download.JSON_LINES) {
    @Override
    String lineOf(AuditEntry entry) {
      ObjectNode line = JsonNodeFactory.instance.objectNode();
      List<@Nullable Object> values = valuesOf(entry);
      for (int i = 0; i < COLUMNS.size(); i++) {
        line.putPOJO(COLUMNS.get(i), values.get(i));
      }
      return line + "\n";
    }
  },

  CSV(Spreadsheet.TYPE) {
    @Override
    String head() {
      return Spreadsheet.head(COLUMNS);
    }

    @Override
    String lineOf(AuditEntry entry) {
      return Spreadsheet.line(valuesOf(entry));
    }
  };

  private static final List<String> COLUMNS =
      List.of(
          "seq",
          "at",
          "actor_id",
          "source",
          "action",
          "target",
          "jti",
          "hash",
          "actor_display",
          "target_display",
          "client_id",
          "on_behalf_of");

  private final String type;

  Export(String type) {
    this.type = type;
  }

  public static Export parse(String format) {
    return Stream.of(values())
        .filter(each -> each.extension().equals(format))
        .findFirst()
        .orElseThrow(() -> Refusal.invalid("format", "must be jsonl or csv"));
  }

  public HttpResponse<InputStream> reply(AccountId account, Stream<List<AuditEntry>> batches) {
    Stream<String> lines =
        batches.map(batch -> batch.stream().map(this::lineOf).collect(joining()));
    return Download.of(
        "audit-" + account.value() + "." + extension(),
        type,
        Lazily.<String>concat(List.of(() -> Stream.of(head()), () -> lines)).iterator());
  }

  String head() {
    return "";
  }

  abstract String lineOf(AuditEntry entry);

  private String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static List<@Nullable Object> valuesOf(AuditEntry entry) {
    return Arrays.asList(
        entry.seq(),
        entry.at().toString(),
        entry.actorId(),
        entry.source(),
        entry.action(),
        entry.target(),
        entry.jti(),
        entry.hash(),
        entry.names().actor(),
        entry.names().target(),
        entry.clientId(),
        entry.onBehalfOf());
  }
}
