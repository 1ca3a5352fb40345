package dev.storekey.application.mapping;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One kind of record as named fields, and which account it belongs to. The names are in users'
 * dumps and stores, so they must not change, and a new field needs a default.
 */
public final class Mapping<T extends Record> {
  private final String name;
  private final Class<T> type;
  private final BiConsumer<T, FieldValues> writer;
  private final Function<FieldReader, T> reader;
  private final List<Owner> owners;
  private final Layout layout;

  private Mapping(
      String name,
      Class<T> type,
      BiConsumer<T, FieldValues> writer,
      Function<FieldReader, T> reader,
      List<Owner> owners,
      Layout layout) {
    this.name = name;
    this.type = type;
    this.writer = writer;
    this.reader = reader;
    this.owners = owners;
    this.layout = layout;
  }

  /** A record with no {@code owners} is left alone when an account's records are erased. */
  static <T extends Record> Mapping<T> of(
      String name,
      Class<T> type,
      BiConsumer<T, FieldValues> writer,
      Function<FieldReader, T> reader,
      Owner... owners) {
    return new Mapping<>(name, type, writer, reader, List.of(owners), Layout.SAME);
  }

  /** This mapping with one store's names and forms. */
  public Mapping<T> storedAs(Layout differences) {
    return new Mapping<>(name, type, writer, reader, owners, differences);
  }

  /** The record's {@code type} in a dump or an export. */
  public String name() {
    return name;
  }

  public Class<T> type() {
    return type;
  }

  /** The values to store, by their stored names. Each is null or of a {@link FieldType}. */
  public Map<String, @Nullable Object> write(T record) {
    return layout.write(fieldsOf(record));
  }

  public T read(FieldReader stored) {
    return reader.apply(layout.read(stored));
  }

  /** A copy of the record in which one field has another value. */
  public T changing(T record, String field, Object value) {
    return reader.apply(fieldsOf(record).with(field, value));
  }

  /** The fields that say whose the record is, by their stored names. */
  public List<Owner> owners() {
    return owners.stream()
        .map(owner -> new Owner(layout.storedName(owner.field()), owner.id()))
        .toList();
  }

  /**
   * Whether any id that says whose the record is passes the test. It reads no other field, so the
   * rest may be missing.
   */
  public boolean isOwned(FieldReader stored, BiPredicate<Owner.Id, String> byId) {
    FieldReader fields = layout.read(stored);
    return owners.stream()
        .anyMatch(
            owner ->
                fields.has(owner.field()) && byId.test(owner.id(), fields.text(owner.field())));
  }

  FieldValues fieldsOf(Record record) {
    FieldValues fields = new FieldValues();
    writer.accept(type.cast(record), fields);
    return fields;
  }
}
