package dev.storekey.application.port.token;

import dev.storekey.domain.token.DeviceLogin;
import java.util.Optional;

/** The stored logins of the device flow (RFC 8628). */
public interface DeviceLogins {
  /** Adds the login; false if its id is taken. */
  boolean add(DeviceLogin login);

  Optional<DeviceLogin> find(String id);

  /** Stores {@code next} if the stored revision is one less than its revision; false otherwise. */
  boolean advanceTo(DeviceLogin next);
}
