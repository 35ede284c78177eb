package io.whereabouts.cli.materials;

import com.google.protobuf.Message;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;

/**
 * Draws players' screens one at a time, as a game goes on. The JavaScript engine is slow to start,
 * so one is kept running. Any thread may call it.
 */
public final class LiveScreens implements AutoCloseable {
  private final BlockingQueue<Optional<Screen>> asked = new LinkedBlockingQueue<>();
  private final BlockingQueue<Supplier<String>> drawn = new LinkedBlockingQueue<>();
  private volatile String failure = "";

  /** Starts the engine in the background. */
  public LiveScreens() {
    Thread thread = new Thread(this::paintAll, "screens");
    thread.setDaemon(true);
    thread.start();
  }

  /**
   * The HTML of the game's page, in which pictures and sliders are empty.
   *
   * @param answers what the server tells the page, by the name of the call
   * @param unfolds whether its last folded section is open
   */
  public synchronized String html(Map<String, Message> answers, boolean unfolds)
      throws InterruptedException {
    if (failure.isEmpty()) {
      asked.add(Optional.of(new Screen("", "", "words", answers, unfolds)));
      return drawn.take().get();
    }
    return fail();
  }

  private void paintAll() {
    try {
      new ScreenPainter(this::next, painting -> drawn.add(painting::html), this::failed)
          .run(Materials.resource("materials.js"), "");
    } catch (RuntimeException e) {
      failed(e.toString());
    } finally {
      failed("The engine has stopped.");
    }
  }

  private Optional<Screen> next() {
    try {
      return asked.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  private void failed(String cause) {
    if (failure.isEmpty()) {
      failure = cause;
      drawn.add(this::fail);
    }
  }

  private String fail() {
    throw new IllegalStateException("A screen could not be drawn: " + failure);
  }

  @Override
  public void close() {
    asked.add(Optional.empty());
  }
}
