package io.whereabouts.server.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileShelfTest {
  @TempDir Path folder;

  @Test
  void roundsGoOffTheHeapUntilItIsFullAndStayReadableAfterItCloses() {
    List<ByteBuffer> kept = new ArrayList<>();
    try (FileShelf shelf = new FileShelf(folder, 100)) {
      for (int round = 0; round < 140; round++) {
        kept.add(shelf.keep(bytes(round, 40)));
      }
    }

    for (int round = 0; round < kept.size(); round++) {
      assertThat(kept.get(round)).isEqualTo(ByteBuffer.wrap(bytes(round, 40)));
      assertThat(kept.get(round).isDirect()).as("64 files hold two each").isEqualTo(round < 128);
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aRoundThatIsLargerThanAFileStaysOnTheHeap() {
    try (FileShelf shelf = new FileShelf(folder, 100)) {
      assertThat(shelf.keep(bytes(1, 101)).array()).isEqualTo(bytes(1, 101));
      assertThat(shelf.keep(bytes(2, 100)).isDirect()).isTrue();
    }
  }

  @Test
  void withNoFolderToWriteInNothingIsLost() {
    try (FileShelf shelf = new FileShelf(folder.resolve("missing"))) {
      assertThat(shelf.keep(bytes(1, 40)).array()).isEqualTo(bytes(1, 40));
      assertThat(shelf.keep(bytes(2, 40)).array()).isEqualTo(bytes(2, 40));
    }
  }

  private static byte[] bytes(int seed, int count) {
    byte[] bytes = new byte[count];
    new Random(seed).nextBytes(bytes);
    return bytes;
  }
}
