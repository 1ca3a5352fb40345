package dev.storekey.bootstrap.settings;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** A file of text that a setting names. */
public final class TextFile {
  private TextFile() {}

  public static String read(Name setting, Path file) {
    try (Reader reader = new UnicodeReader(Files.newInputStream(file))) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    } catch (CharacterCodingException e) {
      throw setting.wrong("must be a text file in UTF-8, or in UTF-16 with a byte-order mark");
    } catch (IOException e) {
      throw setting.wrong("cannot be read (" + e + ")");
    }
  }
}
