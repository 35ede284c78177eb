package io.whereabouts.analysis.pool;

import io.whereabouts.proto.log.v1.Plan;
import java.util.function.Consumer;

/** A session as its export shows it, whether that is on disk or is about to be written. */
public interface SessionTables {
  /** The session's code. */
  String code();

  /** Its plan, which is that of an experiment. */
  Plan plan();

  /** Whether its log was damaged, so that the tables stop early. */
  boolean isPartial();

  /** Goes through the rows of a table, such as {@code rounds}. It may have none. */
  void forEach(String table, Consumer<Cells> reader);
}
