package io.whereabouts.engine.plan;

import com.google.protobuf.ByteString;
import io.whereabouts.tables.yaml.AttachedFiles;
import java.util.Optional;

/** The files that a session file names: Markdown texts and tables. */
@FunctionalInterface
public interface Attachments {
  /** For a file that comes alone. */
  Attachments NONE = name -> Optional.empty();

  /** The bytes of the file that goes by this name. */
  Optional<ByteString> find(String name);

  /** The same files, as the readers of texts and tables take them. */
  default AttachedFiles asBytes() {
    return name -> find(name).map(ByteString::toByteArray);
  }
}
