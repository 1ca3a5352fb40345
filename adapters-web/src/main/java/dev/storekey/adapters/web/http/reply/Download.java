package dev.storekey.adapters.web.http.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Enumeration;
import java.util.Iterator;

/** A reply that the browser saves as a file. */
public final class Download {
  public static final String JSON_LINES = "application/x-ndjson";

  private Download() {}

  /** Streams the parts, so that only one is in memory however long the file is. */
  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing newer.
  public static HttpResponse<InputStream> of(String fileName, String type, Iterator<String> parts) {
    InputStream content =
        new SequenceInputStream(
            new Enumeration<InputStream>() {
              @Override
              public boolean hasMoreElements() {
                return parts.hasNext();
              }

              @Override
              public InputStream nextElement() {
                return new ByteArrayInputStream(parts.next().getBytes(UTF_8));
              }
            });
    return HttpResponse.ok(content)
        .contentType(type)
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + safe(fileName) + "\"");
  }

  /** An id may hold characters that a header or a file system would take for something else. */
  private static String safe(String fileName) {
    return fileName.replaceAll("[^\\w.-]", "_");
  }
}
