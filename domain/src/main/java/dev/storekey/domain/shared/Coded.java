package dev.storekey.domain.shared;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** An enum whose constants have a lower-case code, for callers and stores. */
public interface Coded {
  String name();

  default String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  static <E extends Coded> Optional<E> find(E[] constants, String code) {
    return Stream.of(constants).filter(constant -> constant.code().equals(code)).findFirst();
  }
}
