package io.whereabouts.server.training;

/**
 * What training games may take up. Memory is counted in plays: one seat in one round that is kept.
 *
 * @param seats in all the games of one batch
 * @param plays in all batches
 * @param playsPerCaller in the batches of one address
 * @param stepMillis how long one step of a batch may take
 * @param idleMillis how long a batch is sure to be kept without a call
 */
public record TrainingLimits(
    int seats, long plays, long playsPerCaller, long stepMillis, long idleMillis) {
  /** A little more than the objects of a play take. */
  private static final int BYTES_PER_PLAY = 256;

  /** For a server, whose sessions matter more: a sixteenth of the heap. */
  public static TrainingLimits ofServer() {
    long plays = Runtime.getRuntime().maxMemory() / 16 / BYTES_PER_PLAY;
    return new TrainingLimits(20_000, plays, plays / 2, 2_000, 600_000);
  }

  /** For a process that serves only the program that started it: half of the heap. */
  public static TrainingLimits ofOwnProcess() {
    long plays = Runtime.getRuntime().maxMemory() / 2 / BYTES_PER_PLAY;
    return new TrainingLimits(1_000_000, plays, plays, Long.MAX_VALUE, Long.MAX_VALUE);
  }
}
