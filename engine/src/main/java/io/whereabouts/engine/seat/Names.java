package io.whereabouts.engine.seat;

import io.whereabouts.engine.Refusal;
import io.whereabouts.rules.deal.Dice;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** Cleans, invents and tells apart players' names. */
public final class Names {
  private static final int MAX_CHARACTERS = 32;

  /** Controls, and the marks that would turn the text around a name back to front. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069]");

  private static final Pattern UNSEEN =
      Pattern.compile("[\\p{Cf}\\p{Z}\\uFE00-\\uFE0F\\u034F\\u115F\\u1160\\u3164\\uFFA0\\u2800]");
  private static final Pattern PILED_ACCENTS = Pattern.compile("(\\p{M}{4})\\p{M}+");
  private static final List<String> TRAITS =
      List.of(
          "Amber", "Brisk", "Calm", "Dapper", "Eager", "Fleet", "Gentle", "Hardy", "Indigo",
          "Jolly", "Keen", "Lucky", "Merry", "Nimble", "Olive", "Plucky", "Quiet", "Rusty",
          "Silver", "Tidy", "Upbeat", "Velvet", "Witty", "Zesty");
  private static final List<String> ANIMALS =
      List.of(
          "Alpaca", "Badger", "Crane", "Dolphin", "Egret", "Falcon", "Gecko", "Heron", "Ibis",
          "Jaguar", "Koala", "Lynx", "Marten", "Newt", "Otter", "Puffin", "Quail", "Robin", "Seal",
          "Tapir", "Urchin", "Vole", "Wren", "Yak");

  private Names() {}

  /** The text fit to store and show, or empty if nothing of it can be seen. */
  public static String clean(String what, String typed) {
    String spaced =
        Normalizer.normalize(typed, Normalizer.Form.NFC).replaceAll("[\\s\\p{Z}]+", " ");
    String text =
        PILED_ACCENTS.matcher(UNSAFE.matcher(spaced).replaceAll("")).replaceAll("$1").strip();
    if (text.codePointCount(0, text.length()) > MAX_CHARACTERS) {
      throw new Refusal(
          Refusal.Reason.BAD_INPUT,
          "That " + what + " is too long. Use up to " + MAX_CHARACTERS + " characters.");
    }
    return visible(text).isEmpty() ? "" : text;
  }

  /** A cleaned text that a player chose, or empty if it is too rude to show to a room. */
  public static String unlessRude(String text) {
    return text.isEmpty() || RudeNames.isRude(text) ? "" : text;
  }

  /** The same for names that differ only in case, spacing, look-alikes or what cannot be seen. */
  static String likeness(String name) {
    return LookAlikes.key(visible(name));
  }

  private static String visible(String name) {
    return UNSEEN.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceAll("");
  }

  /** A nickname, one that is free if a few tries can find it. */
  public static String invent(Dice dice, Roster roster) {
    String name;
    int tries = 0;
    do {
      name =
          TRAITS.get((int) dice.upTo(TRAITS.size() - 1))
              + " "
              + ANIMALS.get((int) dice.upTo(ANIMALS.size() - 1));
    } while (roster.hasName(name) && ++tries < 10);
    return name;
  }

  /** The name, with a number after it if it is taken. */
  public static String unique(String name, Roster roster) {
    String free = name;
    for (int number = 2; roster.hasName(free); number++) {
      // Past a few namesakes, counting on from the seat keeps a flood of them from being quadratic.
      number = number == 10 ? Math.max(number, roster.all().size() + 1) : number;
      free = name + " (" + number + ")";
    }
    return free;
  }

  /** Whether two names would be taken for one. */
  public static boolean isAlike(String one, String other) {
    return likeness(one).equals(likeness(other));
  }
}
