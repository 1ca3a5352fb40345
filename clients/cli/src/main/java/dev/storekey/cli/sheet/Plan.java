package dev.storekey.cli.sheet;

import static dev.storekey.cli.sheet.Column.ACCOUNT_ID;
import static dev.storekey.cli.sheet.Column.CELL_ID;
import static dev.storekey.cli.sheet.Column.EMAIL;
import static dev.storekey.cli.sheet.Column.KEY;
import static dev.storekey.cli.sheet.Column.KEY_NAME;
import static dev.storekey.cli.sheet.Column.KEY_SCOPE;
import static dev.storekey.cli.sheet.Column.NAME;
import static dev.storekey.cli.sheet.Column.ROLE;
import static dev.storekey.cli.sheet.Column.SHOP;
import static dev.storekey.cli.sheet.Column.SUB;
import static dev.storekey.cli.sheet.Column.SYSTEM_ACCOUNT_ID;

import dev.storekey.cli.json.JsonObject;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Checks the rows against each other, which the server cannot do for a file that it sees in parts.
 * An account's ids and name are copied to each of its rows, and a thing that several rows name is
 * kept once.
 */
public final class Plan {
  private static final List<Column> OF_THE_ACCOUNT = List.of(SYSTEM_ACCOUNT_ID, CELL_ID, NAME);

  private record Mention(String value, long line) {}

  private final Map<List<Object>, Mention> firstMentions = new HashMap<>();
  private final Faults faults;

  public Plan(Faults faults) {
    this.faults = faults;
  }

  /** Checks all but the people, whose addresses the server has to read first. */
  public List<Row> beforeChecking(List<Row> rows) {
    List<Row> distinct = rows.stream().map(this::withoutRepeats).toList();
    return distinct.stream().map(this::withAccountsIds).toList();
  }

  /**
   * The row with the address that the server's report found in it, or without its person if an
   * earlier row has them.
   */
  public Row afterChecking(Row row, JsonObject report) {
    Map<Column, String> cells = new EnumMap<>(row.cells());
    report.text("email").ifPresent(address -> cells.put(EMAIL, address));
    if (repeatsAPerson(row, report.text("email_key"))) {
      cells.keySet().removeAll(List.of(SUB, EMAIL, ROLE));
    }
    return new Row(row.line(), cells);
  }

  private Row withoutRepeats(Row row) {
    String account = row.account();
    isRepeat(
        row,
        List.of(ACCOUNT_ID, folded(account)),
        account,
        "ids are compared exactly, and this account_id is spelt another way");
    Map<Column, String> cells = new EnumMap<>(row.cells());
    for (Column id : OF_THE_ACCOUNT) {
      row.get(id)
          .ifPresent(
              value ->
                  isRepeat(
                      row, List.of("of", id, account), value, "the account has another " + id));
    }
    row.get(SYSTEM_ACCOUNT_ID)
        .ifPresent(
            id ->
                isRepeat(
                    row,
                    List.of(SYSTEM_ACCOUNT_ID, id),
                    account,
                    "another account has this system_account_id"));
    if (row.get(SHOP)
        .filter(
            shop ->
                isRepeat(
                    row,
                    List.of(SHOP, folded(shop).replaceFirst("\\.$", "")),
                    account,
                    "another account has this shop"))
        .isPresent()) {
      cells.remove(SHOP);
    }
    String keyTerms =
        String.join(
            "\n", account, row.get(KEY_NAME).orElse(""), folded(row.get(KEY_SCOPE).orElse("")));
    if (row.get(KEY)
        .filter(
            key ->
                isRepeat(
                    row,
                    List.of(KEY, key),
                    keyTerms,
                    "this key has another account, name or scope"))
        .isPresent()) {
      cells.keySet().removeAll(List.of(KEY, KEY_NAME, KEY_SCOPE));
    }

    return new Row(row.line(), cells);
  }

  /**
   * Whether an earlier row named this person. An email may be a member's or an invite's, but not
   * both, so that no member also has a spare link.
   */
  private boolean repeatsAPerson(Row row, Optional<String> email) {
    String role = folded(row.get(ROLE).orElse(""));

    Optional<String> sub = row.get(SUB);
    boolean knownSub =
        sub.filter(
                id ->
                    isRepeat(
                        row,
                        List.of(SUB, row.account(), id),
                        role + " " + email,
                        "this person has another role or email"))
            .isPresent();
    boolean knownEmail =
        email
            .filter(
                address ->
                    isRepeat(
                        row,
                        List.of(EMAIL, row.account(), address),
                        sub.isPresent() ? "a member's" : "invited as " + role,
                        "this email has another role, or differs in having a sub,"))
            .isPresent();
    return sub.isPresent() ? knownSub : knownEmail;
  }

  private Row withAccountsIds(Row row) {
    Map<Column, String> cells = new EnumMap<>(row.cells());
    for (Column id : OF_THE_ACCOUNT) {
      Optional.ofNullable(firstMentions.get(List.of("of", id, row.account())))
          .ifPresent(first -> cells.put(id, first.value()));
    }
    return new Row(row.line(), cells);
  }

  /**
   * Whether an earlier row spoke of the subject. If it said something else, this row has a fault.
   */
  private boolean isRepeat(Row row, List<Object> subject, String value, String conflict) {
    Mention earlier = firstMentions.putIfAbsent(subject, new Mention(value, row.line()));
    if (earlier != null && !earlier.value().equals(value)) {
      faults.add(row.line(), conflict + " on line " + earlier.line() + ".");
    }
    return earlier != null;
  }

  private static String folded(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }
}
