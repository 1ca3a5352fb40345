package dev.storekey.bootstrap.moving;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.adapters.keys.DataKeys;
import dev.storekey.application.dump.Fields;
import dev.storekey.application.dump.LoadStore;
import dev.storekey.application.port.store.Upgrades;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.domain.shared.Sha256;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The file of a dump: JSON Lines, with a header, a line for each record, and a last line that seals
 * all before it with the key ring. So a file that was cut short, damaged or edited is refused.
 */
public final class DumpFile {
  private static final int FORMAT = 2;

  /** The format of 0.2.0's dumps, whose records must be upgraded once they are loaded. */
  private static final int FIRST_FORMAT = 1;

  private static final String HEADER = "storekey_dump";
  private static final String END = "end";
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path file;
  private final long ringSerial;
  private final UnaryOperator<String> mac;

  /** What a file holds. Its seal tells it from any other. */
  public record Summary(long records, String seal, long storeFormat) {}

  /** {@code ringSerial} counts the rotations of the key ring that {@code keys} are from. */
  public DumpFile(Path file, long ringSerial, DataKeys keys) {
    this.file = file;
    this.ringSerial = ringSerial;
    this.mac = keys.macFor("dump");
  }

  /** Returns how many records it wrote. */
  public long write(Iterator<Fields> records, Instant now, LongConsumer progress)
      throws IOException {
    MessageDigest digest = Sha256.newDigest();
    long count = 0;
    try (Writer out = Files.newBufferedWriter(file)) {
      ObjectNode header =
          JSON.createObjectNode()
              .put("type", HEADER)
              .put("format", FORMAT)
              .put("taken_at", now.toString())
              .put("key_ring", fingerprint())
              .put("key_ring_serial", ringSerial);
      out.write(digested(header.toString(), digest) + "\n");
      while (records.hasNext()) {
        out.write(digested(JSON.writeValueAsString(records.next().values()), digest) + "\n");
        progress.accept(++count);
      }
      out.write(lastLine(new Summary(count, sealOf(digest), Upgrades.CURRENT_FORMAT)) + "\n");
    }
    return count;
  }

  /** Reads the whole file, and throws unless all of it can be loaded with this key ring. */
  public Summary verify() throws IOException {
    MessageDigest digest = Sha256.newDigest();
    long count = 0;
    try (BufferedReader in = Files.newBufferedReader(file)) {
      long storeFormat = storeFormatIn(digested(requireNonNullElse(in.readLine(), ""), digest));
      String line = in.readLine();
      for (String next = in.readLine(); next != null; line = next, next = in.readLine()) {
        count++;
        requireRecord(digested(line, digest), count + 1);
      }
      Summary summary = new Summary(count, sealOf(digest), storeFormat);
      if (!lastLine(summary).equals(line)) {
        throw damaged("it is cut short, or was changed");
      }
      return summary;
    } catch (CharacterCodingException e) {
      throw damaged("it is not text in UTF-8");
    }
  }

  /** The records of a file that has been verified. Close the stream. */
  @SuppressWarnings("StreamResourceLeak") // The caller closes it.
  public Stream<Fields> records(Summary verified) throws IOException {
    return Files.lines(file).skip(1).limit(verified.records()).map(line -> Fields.of(parse(line)));
  }

  /** Refuses a header that this release and this key ring cannot load. */
  private long storeFormatIn(String line) {
    Map<String, Object> header = parse(line);
    if (!HEADER.equals(header.get("type"))
        || !(header.get("key_ring_serial") instanceof Number serial)) {
      throw new StartupException(
          file + " is not a file that `storekey dump` made. Nothing was loaded.");
    }
    boolean first = Objects.equals(header.get("format"), FIRST_FORMAT);
    if (!first && !Objects.equals(header.get("format"), FORMAT)) {
      throw new StartupException(
          file + " is in a later release's format. Load it with that release.");
    }
    if (!fingerprint().equals(header.get("key_ring")) || serial.longValue() > ringSerial) {
      throw new StartupException(
          file
              + " was made with another key ring, or a later copy of this one. Nothing was loaded. Give this command the key ring that the dumped store used.");
    }
    return first ? Upgrades.EARLIER_FORMAT : Upgrades.CURRENT_FORMAT;
  }

  private void requireRecord(String line, long number) {
    try {
      LoadStore.check(Fields.of(parse(line)));
    } catch (RuntimeException e) {
      throw damaged("line " + number + " is not a record that this release can read");
    }
  }

  /** Empty if the line is not a JSON object. */
  private static Map<String, Object> parse(String line) {
    try {
      return requireNonNullElse(
          JSON.readValue(line, new TypeReference<Map<String, Object>>() {}), Map.of());
    } catch (IOException e) {
      return Map.of();
    }
  }

  private static String lastLine(Summary summary) {
    return JSON.createObjectNode()
        .put("type", END)
        .put("records", summary.records())
        .put("seal", summary.seal())
        .toString();
  }

  private String fingerprint() {
    return mac.apply("key ring");
  }

  private String sealOf(MessageDigest digest) {
    return mac.apply(HexFormat.of().formatHex(digest.digest()));
  }

  private static String digested(String line, MessageDigest digest) {
    digest.update((line + "\n").getBytes(UTF_8));
    return line;
  }

  private StartupException damaged(String why) {
    return new StartupException(file + " is damaged: " + why + ". Nothing was loaded.");
  }
}
