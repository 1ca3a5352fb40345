package dev.storekey.adapters.web.console.team;

import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.domain.account.End;
import dev.storekey.domain.shared.Refusal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** A membership's end in a form: a day, at whose start in UTC the membership ends. */
final class EndField {
  static final String NAME = "ends";

  private EndField() {}

  static String of(End end) {
    return end.at() == null ? "" : LocalDate.ofInstant(end.at(), ZoneOffset.UTC).toString();
  }

  /**
   * Null if the day is unchanged, so that an end at another time of day stays. An owner's is
   * hidden, and not read.
   */
  static @Nullable End changeIn(Form form, End present) {
    String day = form.text(NAME).strip();
    if (form.all(NAME).isEmpty()
        || day.equals(of(present))
        || AccessForm.typedIn(form).makesAnOwner()) {
      return null;
    }
    try {
      return day.isEmpty()
          ? End.NEVER
          : new End(LocalDate.parse(day).atStartOfDay(ZoneOffset.UTC).toInstant());
    } catch (DateTimeParseException e) {
      throw Refusal.invalid("The end", "must be a day, such as 2030-01-31");
    }
  }
}
