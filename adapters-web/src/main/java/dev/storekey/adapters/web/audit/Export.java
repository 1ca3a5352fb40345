package dev.storekey.adapters.web.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** The file formats in which the audit trail can be downloaded. */
enum Export {
  /** One event on each line, with exactly the values that the API lists. */
  JSONL("application/x-ndjson", "") {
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

  /** For a spreadsheet, which needs the byte-order mark to read UTF-8. */
  CSV("text/csv; charset=utf-8", "\uFEFF") {
    @Override
    String head() {
      return super.head() + String.join(",", COLUMNS) + "\r\n";
    }

    @Override
    String lineOf(AuditEntry entry) {
      return CSVFormat.RFC4180.format(
              valuesOf(entry).stream()
                  .map(value -> escapeFormulas(Objects.toString(value, "")))
                  .toArray())
          + "\r\n";
    }
  };

  private static final List<String> COLUMNS =
      List.of("seq", "at", "actor_id", "source", "action", "target", "jti", "hash");

  /**
   * Matches where a spreadsheet could read a formula: at the start of a cell, or after a semicolon,
   * tab or line break, since some spreadsheets split cells there.
   */
  private static final Pattern FORMULA =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\\p{Z}\"]*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20])");

  private final String type;
  private final String byteOrderMark;

  Export(String type, String byteOrderMark) {
    this.type = type;
    this.byteOrderMark = byteOrderMark;
  }

  static Export parse(String format) {
    return Stream.of(values())
        .filter(each -> each.extension().equals(format))
        .findFirst()
        .orElseThrow(() -> Refusal.invalid("format", "must be jsonl or csv"));
  }

  /** Streams the download, so that only one batch is in memory however long the trail is. */
  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing newer.
  HttpResponse<InputStream> reply(Stream<List<AuditEntry>> batches) {
    Iterator<List<AuditEntry>> rest = batches.iterator();
    InputStream lines =
        new SequenceInputStream(
            new Enumeration<InputStream>() {
              @Override
              public boolean hasMoreElements() {
                return rest.hasNext();
              }

              @Override
              public InputStream nextElement() {
                return streamOf(rest.next().stream().map(Export.this::lineOf).collect(joining()));
              }
            });
    return HttpResponse.<InputStream>ok(new SequenceInputStream(streamOf(head()), lines))
        .contentType(type)
        .header(
            HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"audit." + extension() + "\"");
  }

  String head() {
    return byteOrderMark;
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
        entry.hash());
  }

  private static String escapeFormulas(String cell) {
    return FORMULA.matcher(cell).replaceAll("$1'");
  }

  private static InputStream streamOf(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
