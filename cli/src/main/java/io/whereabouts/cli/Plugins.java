package io.whereabouts.cli;

import io.whereabouts.bots.strategy.Strategy;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Parameter;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Spelling;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Loads the mechanisms and strategies in users' jars. They run with this process's rights. */
public final class Plugins {
  private static final String SERVICE_FILE = "META-INF/services/" + Mechanism.class.getName();

  /**
   * The first release's keys and columns. No later one can be refused, since a plugin may be older
   * than it.
   */
  private static final List<String> TAKEN =
      List.of(
          """
          title seats seed bots blocks language experiment treatments order deals consent
          quiz quiz_attempts survey payment completion_codes room roster seconds_in_lobby
          dropout_after on_dropout dropout_bot instructions rounds group_size fill_with
          seconds_per_round seconds_per_reveal centres widths locations step
          bots_per_group session block round group player source strategy mechanism length
          delta known_low known_high report_low report_high location facility cost regret
          max_regret points average_cost average_regret average_max_regret
          average_minimax_location average_minimax_value average_excess maximum_cost
          maximum_regret maximum_max_regret maximum_minimax_location maximum_minimax_value
          maximum_excess payoff penalty no_reports closed_by decision_seconds honest
          could_move guess treatment matching_group practice paid matching reports
          feedback what_if advice wording
          """
              .strip()
              .split("\\s+", -1));

  private Plugins() {}

  /** The built-in mechanisms, and those in these jars or folders of jars. */
  static Mechanisms mechanisms(List<Path> given) {
    Mechanisms all = Mechanisms.builtIn();
    for (Path jar : given.stream().flatMap(Plugins::jarsAt).distinct().toList()) {
      List<Mechanism> found = load(jar, Mechanism.class, ServiceLoader.Provider::get);
      if (found.isEmpty()) {
        throw new BadInputException(
            jar + " adds no mechanism. Name each one's class in " + SERVICE_FILE + ".");
      }
      for (Mechanism mechanism : found) {
        try {
          all = all.with(mechanism);
          mechanism.parameters().stream().map(Parameter::name).forEach(Plugins::checkFree);
        } catch (RuntimeException | LinkageError e) {
          throw new BadInputException(
              jar + ": " + (e instanceof IllegalArgumentException ? e.getMessage() : e), e);
        }
      }
    }
    return all;
  }

  /** A parameter is a key of the session file and a column of the export. */
  private static void checkFree(String parameter) {
    if (Spelling.match(parameter, TAKEN).isPresent()) {
      throw new IllegalArgumentException(
          "The name "
              + parameter
              + " is taken by a key or a column. Call the parameter something else.");
    }
  }

  /** The one strategy in a jar. None of its code runs until a bot is made. */
  public static Supplier<Strategy> strategy(Path jar) {
    List<Supplier<Strategy>> found = load(jar, Strategy.class, provider -> provider);
    if (found.size() != 1) {
      throw new BadInputException(
          jar + " must name one class in META-INF/services/" + Strategy.class.getName() + ".");
    }
    return found.get(0);
  }

  private static <T, R> List<R> load(
      Path jar, Class<T> service, Function<ServiceLoader.Provider<T>, R> use) {
    try {
      new JarFile(jar.toFile()).close();
      // It stays open, since classes are loaded for as long as the process runs.
      ClassLoader loader =
          new URLClassLoader(new URL[] {urlOf(jar)}, Plugins.class.getClassLoader());
      return ServiceLoader.load(service, loader).stream().map(use).toList();
    } catch (ZipException e) {
      throw new BadInputException(jar + ": this is not a jar.", e);
    } catch (IOException e) {
      throw BadFileException.unreadable(jar, e);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInputException(
          jar
              + " cannot be loaded: "
              + e.getMessage()
              + (e.getCause() == null ? "" : " (" + e.getCause() + ")")
              + ". It needs a public class with a public constructor that takes nothing, compiled"
              + " for Java 17.",
          e);
    }
  }

  /** Java takes "!/" for the end of a jar's name, even after a folder such as "final!". */
  private static URL urlOf(Path jar) throws IOException {
    return URI.create(jar.toUri().toASCIIString().replace("!", "%21")).toURL();
  }

  /** Beside each file that it copies to a foreign disk, macOS leaves one that begins with "._". */
  private static boolean isJar(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(".jar") && !name.startsWith("._");
  }

  private static Stream<Path> jarsAt(Path path) {
    if (!Files.isDirectory(path)) {
      return Stream.of(path);
    }
    try (Stream<Path> files = Files.list(path)) {
      List<Path> jars = files.filter(Plugins::isJar).sorted().toList();
      if (jars.isEmpty()) {
        throw new BadInputException(path + " holds no jar.");
      }
      return jars.stream();
    } catch (IOException e) {
      throw BadFileException.unreadable(path, e);
    }
  }
}
