package dev.storekey.adapters.web.platform;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.storekey.adapters.web.http.reply.Download;
import dev.storekey.application.dump.Fields;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.AccountId;
import io.micronaut.http.HttpResponse;
import java.io.InputStream;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An account's export as a download, with one record on each line. */
public final class AccountExport {
  /**
   * Lines are sent in parts of about this many characters, since each part is a write of its own.
   */
  private static final int PART = 32 * 1024;

  private AccountExport() {}

  public static HttpResponse<InputStream> of(AccountId account, Stream<Fields> records) {
    Iterator<Fields> rest = records.iterator();
    return Download.of(
        "account-" + account.value() + ".jsonl",
        Download.JSON_LINES,
        Stream.generate(() -> nextPart(rest)).takeWhile(part -> !part.isEmpty()).iterator());
  }

  private static String nextPart(Iterator<Fields> rest) {
    StringBuilder part = new StringBuilder();
    while (part.length() < PART && rest.hasNext()) {
      ObjectNode line = JsonNodeFactory.instance.objectNode();
      rest.next().values().forEach((name, value) -> put(line, name, value));
      part.append(line).append('\n');
    }
    return part.toString();
  }

  /**
   * Settings keep their order of keys and their form of numbers. A line break in JSON is only ever
   * space.
   */
  private static void put(ObjectNode line, String name, @Nullable Object value) {
    if (value instanceof SettingsJson settings) {
      line.putRawValue(name, new RawValue(settings.text().replaceAll("[\\r\\n\\t]", " ")));
    } else {
      line.putPOJO(name, value);
    }
  }
}
