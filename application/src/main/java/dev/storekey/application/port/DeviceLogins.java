package dev.storekey.application.port;

import dev.storekey.domain.token.DeviceLogin;
import java.util.Optional;

/** The runs of the device flow. */
public interface DeviceLogins {
  /** Adds the login; false if its id is taken. */
  boolean add(DeviceLogin login);

  Optional<DeviceLogin> find(String id);

  /** Stores {@code next} if the revision before it is the stored one; false if it is not. */
  boolean advanceTo(DeviceLogin next);
}
