package io.whereabouts.tables;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file cannot be used. The message says what is wrong and where, and is fit to show. */
public final class BadFileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** With a sentence for the user. */
  public BadFileException(String message) {
    super(message);
  }

  /** Words a failure to write a file, or into a folder. */
  public static BadFileException unwritable(Path place, IOException cause) {
    String reason;
    if (cause instanceof FileAlreadyExistsException) {
      reason = "this is a file, not a folder.";
    } else if (cause instanceof AccessDeniedException) {
      reason = "you are not allowed to write there.";
    } else {
      reason = "it cannot be written (" + cause.getMessage() + ").";
    }
    return new BadFileException(place + ": " + reason);
  }

  /** Words a failure to open or read a file. */
  public static BadFileException unreadable(Path file, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file.";
    } else if (cause instanceof AccessDeniedException) {
      reason = "you are not allowed to read it.";
    } else if (Files.isDirectory(file)) {
      reason = "this is a folder, not a file.";
    } else {
      reason = "it cannot be read (" + cause.getMessage() + ").";
    }
    return new BadFileException(file + ": " + reason);
  }
}
