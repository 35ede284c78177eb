package io.whereabouts.engine.round;

import java.nio.ByteBuffer;

/** Where the bytes of past rounds are kept, which need not be the heap. */
public interface RoundShelf {
  RoundShelf HEAP = ByteBuffer::wrap;

  /** The same bytes, readable for as long as the buffer is held. It does not fail. */
  ByteBuffer keep(byte[] bytes);
}
