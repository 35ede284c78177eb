package io.whereabouts.client.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.Optional;

/** Plain lines in and out, without colour or a countdown. */
final class PipedScreen implements Screen {
  private final BufferedReader in;
  private final PrintWriter out;

  PipedScreen(InputStream in, PrintWriter out) {
    this.in = new BufferedReader(new InputStreamReader(in, UTF_8));
    this.out = out;
  }

  @Override
  public boolean isLive() {
    return false;
  }

  @Override
  public Page page() {
    return new Page(79);
  }

  @Override
  public void show(Page page) {
    page.lines().forEach(line -> out.println(line.toString().stripTrailing()));
    out.flush();
  }

  @Override
  public void prompt(String text) {}

  @Override
  public void discardTyping() {}

  @Override
  public Optional<String> readLine() {
    try {
      return Optional.ofNullable(in.readLine());
    } catch (IOException e) {
      // Input that cannot be read has ended, and the player is told so.
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    out.flush();
  }
}
