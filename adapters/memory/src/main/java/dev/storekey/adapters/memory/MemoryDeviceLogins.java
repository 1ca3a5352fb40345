package dev.storekey.adapters.memory;

import dev.storekey.application.port.token.DeviceLogins;
import dev.storekey.domain.token.DeviceLogin;
import java.time.Instant;
import java.util.Optional;

record MemoryDeviceLogins(Table<String, DeviceLogin> logins) implements DeviceLogins {

  @Override
  public boolean add(DeviceLogin login) {
    return logins.add(login.id(), login);
  }

  @Override
  public Optional<DeviceLogin> find(String id) {
    return logins.find(id);
  }

  @Override
  public boolean advanceTo(DeviceLogin next) {
    return logins.updateIf(
        next.id(), stored -> stored.revision() == next.revision() - 1, any -> next);
  }

  void removeLapsedBefore(Instant cutoff) {
    logins.removeIf(login -> login.expiresAt().isBefore(cutoff));
  }
}
