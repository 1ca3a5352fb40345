package dev.storekey.application.mapping;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where one store's names and forms for a record differ from those of its {@link Mapping}. It is
 * immutable.
 */
public final class Layout {
  public static final Layout SAME = new Layout(Map.of(), Map.of());

  /** Works out one value, or null, from the fields of a record. */
  public interface Derivation {
    @Nullable Object from(FieldReader fields);
  }

  private record Rule(
      String storedName,
      @Nullable Object omitted,
      @Nullable Object filler,
      @Nullable Derivation derived) {}

  private final Map<String, Rule> rules;
  private final Map<String, Derivation> added;

  private Layout(Map<String, Rule> rules, Map<String, Derivation> added) {
    this.rules = rules;
    this.added = added;
  }

  /** The store has the field under another name. */
  public Layout renaming(String field, String storedName) {
    Rule old = ruleOf(field);
    return with(field, new Rule(storedName, old.omitted(), old.filler(), old.derived()));
  }

  /** The store leaves the field out when it has this value. */
  public Layout omitting(String field, Object value) {
    return with(field, new Rule(storedName(field), value, null, null));
  }

  /** The store writes this in the field when the record has no value for it. */
  public Layout filling(String field, Object filler) {
    return with(field, new Rule(storedName(field), null, filler, null));
  }

  /** The store does not keep the field, and works it out from what it does keep, such as a key. */
  public Layout deriving(String field, Derivation fromStored) {
    return with(field, new Rule(storedName(field), null, null, fromStored));
  }

  /** The store also keeps this value, which it works out from the mapping's fields. */
  public Layout adding(String storedName, Derivation fromFields) {
    Map<String, Derivation> more = new HashMap<>(added);
    more.put(storedName, fromFields);
    return new Layout(rules, more);
  }

  /** The store spells the field's text differently. */
  public Layout recoding(
      String field, UnaryOperator<String> toStored, UnaryOperator<String> fromStored) {
    String stored = storedName(field);
    return deriving(field, in -> in.orNull(stored, fromStored))
        .adding(stored, in -> in.orNull(field, toStored));
  }

  /** The store keeps the list as one text, with a line for each entry. */
  public Layout inLines(String field) {
    String stored = storedName(field);
    return deriving(field, in -> in.text(stored).lines().toList())
        .adding(stored, in -> String.join("\n", in.texts(field)));
  }

  String storedName(String field) {
    return ruleOf(field).storedName();
  }

  Map<String, @Nullable Object> write(FieldValues fields) {
    Map<String, @Nullable Object> stored = new LinkedHashMap<>();
    fields
        .values()
        .forEach(
            (field, value) -> {
              Rule rule = ruleOf(field);
              if (rule.derived() == null) {
                stored.put(rule.storedName(), Objects.equals(value, rule.omitted()) ? null : value);
              }
            });
    rules.values().stream()
        .filter(rule -> rule.filler() != null)
        .forEach(rule -> stored.putIfAbsent(rule.storedName(), rule.filler()));
    added.forEach((name, value) -> stored.put(name, value.from(fields)));
    return stored;
  }

  /**
   * The stored record under the mapping's names. Every access check reads through this, so it
   * copies nothing.
   */
  FieldReader read(FieldReader stored) {
    return rules.isEmpty() ? stored : new Translated(rules, stored);
  }

  private Rule ruleOf(String field) {
    return rules.getOrDefault(field, new Rule(field, null, null, null));
  }

  private Layout with(String field, Rule rule) {
    Map<String, Rule> more = new HashMap<>(rules);
    more.put(field, rule);
    return new Layout(more, added);
  }

  private record Translated(Map<String, Rule> rules, FieldReader stored) implements FieldReader {
    @Override
    public boolean has(String name) {
      Rule rule = rules.get(name);
      if (rule == null) {
        return stored.has(name);
      }
      if (rule.derived() != null) {
        return rule.derived().from(stored) != null;
      }
      Object filler = rule.filler();
      return stored.has(rule.storedName())
          && (filler == null
              || !filler.equals(stored.get(rule.storedName(), FieldType.of(filler))));
    }

    @Override
    public Object get(String name, FieldType type) {
      Rule rule = rules.get(name);
      if (rule == null) {
        return stored.get(name, type);
      }
      if (rule.derived() != null) {
        return requireNonNull(rule.derived().from(stored), name);
      }
      return rule.omitted() != null && !stored.has(rule.storedName())
          ? rule.omitted()
          : stored.get(rule.storedName(), type);
    }
  }
}
