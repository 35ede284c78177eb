package io.whereabouts.cli.researcher;

import io.whereabouts.cli.BadInputException;
import picocli.CommandLine.Option;

/** The flags that steer a search, as a mixin. */
final class SearchOptions {
  @Option(
      names = "--effort",
      paramLabel = "E",
      description = "How long to search, as a multiple of the usual. Default: 1")
  private double effort = 1;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same result. Default: 1")
  long seed = 1;

  double effort() {
    if (!(effort >= 0.001 && effort <= 1000)) {
      throw new BadInputException("--effort is out of range. Use 0.001 to 1000.");
    }
    return effort;
  }
}
