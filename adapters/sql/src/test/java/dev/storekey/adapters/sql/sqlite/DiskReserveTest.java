package dev.storekey.adapters.sql.sqlite;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.audit.Urgency;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The disk is a number here. {@code bin/faults disk} fills a real one. */
class DiskReserveTest {
  @TempDir Path folder;

  private long size = 1 << 30;
  private long freeInStore;
  private File file;
  private DiskReserve reserve;

  @BeforeEach
  void fillTheReserve() {
    file = folder.resolve("store-reserve").toFile();
    reserve =
        new DiskReserve(folder.resolve("store"), () -> size - file.length(), () -> freeInStore);
    reserve.refill();
  }

  @Test
  void halfOfItIsForWhatIsNeededAndTheRestForEndings() {
    assertThat(file).hasSize(DiskReserve.SIZE);
    reserve.makeRoomFor(Urgency.ORDINARY);

    size = file.length();
    assertThat(
            assertRefused(Reason.STORE_UNAVAILABLE, () -> reserve.makeRoomFor(Urgency.ORDINARY))
                .detail())
        .contains("disk is full");
    while (file.length() > DiskReserve.SIZE / 2) {
      usesUpWhatItIsGiven(Urgency.NEEDED);
    }
    assertRefused(Reason.STORE_UNAVAILABLE, () -> reserve.makeRoomFor(Urgency.NEEDED));
    while (file.length() > 0) {
      usesUpWhatItIsGiven(Urgency.ENDING);
    }

    reserve.refill();
    assertThat(file).isEmpty();
    size = 1 << 30;
    reserve.refill();
    assertThat(file).hasSize(DiskReserve.SIZE);
    assertThat(reserve.isFull()).isFalse();
  }

  @Test
  void theRoomThatADeletionLeftInTheStoreCounts() {
    size = file.length();
    assertThat(reserve.isFull()).isTrue();

    freeInStore = DiskReserve.HEADROOM;

    assertThat(reserve.isFull()).isFalse();
  }

  @Test
  void oneAccountCannotUseUpWhatOthersLoginsNeed() {
    AccountId noisy = new AccountId("noisy");
    size = file.length();
    for (int i = 0; i < DiskReserve.NEEDED_FOR_EACH_ACCOUNT; i++) {
      assertThat(reserve.rationed(noisy, Urgency.NEEDED)).isEqualTo(Urgency.NEEDED);
    }

    assertThat(reserve.rationed(noisy, Urgency.NEEDED)).isEqualTo(Urgency.ORDINARY);
    assertThat(reserve.rationed(noisy, Urgency.ENDING)).isEqualTo(Urgency.ENDING);
    assertThat(reserve.rationed(new AccountId("acme"), Urgency.NEEDED)).isEqualTo(Urgency.NEEDED);
  }

  private void usesUpWhatItIsGiven(Urgency urgency) {
    reserve.makeRoomFor(urgency);
    assertThat(file.length()).isLessThan(size);
    size = file.length();
  }
}
