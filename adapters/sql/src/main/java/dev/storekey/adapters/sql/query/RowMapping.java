package dev.storekey.adapters.sql.query;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.mapping.Mapping;
import dev.storekey.domain.shared.Sets;
import io.micronaut.core.beans.BeanIntrospection;
import io.micronaut.core.beans.BeanProperty;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.model.naming.NamingStrategy;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a record into a Micronaut Data entity and back, by its {@link Mapping}. So an entity only
 * declares its table's columns. The introspection is generated at compile time, and uses no
 * reflection.
 */
public final class RowMapping<T extends Record, R> {
  private final Mapping<T> mapping;
  private final BeanIntrospection<R> entity;
  private final Map<String, BeanProperty<R, Object>> columns = new LinkedHashMap<>();

  public RowMapping(Mapping<T> mapping, Class<R> entity) {
    this.mapping = mapping;
    this.entity = BeanIntrospection.getIntrospection(entity);
    Stream.of(this.entity.getConstructorArguments())
        .forEach(
            component ->
                columns.put(
                    NamingStrategy.DEFAULT.mappedName(component.getName()),
                    this.entity.getRequiredProperty(component.getName(), Object.class)));
  }

  public Mapping<T> mapping() {
    return mapping;
  }

  public R toRow(T record) {
    return toRow(record, Map.of());
  }

  /** {@code others} has the values of the columns that are no field of the record. */
  public R toRow(T record, Map<String, Object> others) {
    Map<String, @Nullable Object> values = new HashMap<>(mapping.write(record));
    values.putAll(others);
    if (!columns.keySet().containsAll(values.keySet())) {
      throw new IllegalStateException(
          entity.getBeanType()
              + " lacks the columns "
              + Sets.minus(values.keySet(), columns.keySet()));
    }
    return entity.instantiate(
        columns.keySet().stream()
            .map(values::get)
            .map(value -> value == null ? null : Columns.valueOf(value))
            .toArray());
  }

  public T fromRow(R row) {
    return mapping.read(
        new Columns() {
          @Override
          public boolean has(String column) {
            return valueIn(row, column) != null;
          }

          @Override
          public String textIn(String column) {
            return (String) requireNonNull(valueIn(row, column), column);
          }

          @Override
          public long numberIn(String column) {
            return (Long) requireNonNull(valueIn(row, column), column);
          }
        });
  }

  /** The read of the one row that meets a condition, whose parameters are question marks. */
  public PointRead<T> where(String condition) {
    return new PointRead<>(
        mapping::read,
        List.copyOf(columns.keySet()),
        entity.stringValue(MappedEntity.class).orElseThrow(),
        condition);
  }

  private @Nullable Object valueIn(R row, String column) {
    return requireNonNull(columns.get(column), column).get(row);
  }
}
