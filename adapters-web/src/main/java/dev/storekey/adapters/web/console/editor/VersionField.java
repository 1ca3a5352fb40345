package dev.storekey.adapters.web.console.editor;

import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.domain.settings.NamedVersion;
import java.util.Objects;

/** A version as a form's field names it: its number, then a dot and its tag. */
public final class VersionField {
  private VersionField() {}

  public static String of(NamedVersion version) {
    return Objects.toString(version.number(), "")
        + (version.tag() == null ? "" : "." + version.tag());
  }

  /** The version of the record that the form was shown for. */
  static NamedVersion base(Form form) {
    return required(form, "base");
  }

  /** The live version that a review of a theme was made with. */
  static NamedVersion live(Form form) {
    return required(form, "live");
  }

  /** The live version from which a theme's text began. Live text has none. */
  static NamedVersion start(Form form) {
    return form.optional("start") == null ? NamedVersion.NONE : required(form, "start");
  }

  private static NamedVersion required(Form form, String name) {
    String[] parts = form.text(name).strip().split("\\.", 2);
    return new NamedVersion(Parse.version(parts[0]), parts.length > 1 ? parts[1] : null);
  }
}
