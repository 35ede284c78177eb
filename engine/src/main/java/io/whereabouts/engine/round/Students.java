package io.whereabouts.engine.round;

import io.whereabouts.engine.Identity;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.seat.Names;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.engine.seat.Tokens;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.tables.Spelling;
import java.text.Normalizer;

/** Who a student is, and how they prove it on another device. Knowing their ID is not enough. */
public final class Students {
  private static final int LONGEST_ID = 254;

  /** No vowels or digits, as in a session's code. Ten of them are 43 bits. */
  private static final String LETTERS = "BCDFGHJKLMNPQRSTVWXZ";

  private static final int CODE_LENGTH = 10;
  private static final int MOST_DEVICES = 50;

  private Students() {}

  /**
   * A newcomer's identity, or a {@link Refusal} if the session needs an ID that they cannot have.
   */
  public static Identity admit(SessionState state, JoinRequest request, String name) {
    boolean bot = request.getBot() || !request.getStrategy().isEmpty();
    String shown = state.plan().getGeneratedNames() ? "" : Names.unlessRude(name);
    String id = idIn(request);
    if (!state.plan().getAskId() || (bot && id.isEmpty())) {
      return Identity.named(shown);
    }
    if (id.isEmpty() || id.length() > LONGEST_ID) {
      throw new Refusal(
          Refusal.Reason.BAD_INPUT,
          "Give your student ID or email address, of up to " + LONGEST_ID + " characters.");
    }
    if (state.roster().withOutsideId(id).isPresent()) {
      throw new Refusal(
          Refusal.Reason.TAKEN,
          "This ID already has a seat. Type the resume code that your other device shows, or ask"
              + " your teacher for a link.");
    }
    return new Identity(shown, id, "", "");
  }

  /** Empty for a player who gave no ID. */
  public static String resumeCode(SessionState state, Seat seat) {
    if (!state.plan().getAskId() || seat.identity().outsideId().isEmpty()) {
      return "";
    }
    Dice dice = new Dice(state.created().getSalt(), "resume", 0, seat.number());
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < CODE_LENGTH; i++) {
      code.append(i == CODE_LENGTH / 2 ? "-" : "")
          .append(LETTERS.charAt((int) dice.upTo(LETTERS.length() - 1)));
    }
    return code.toString();
  }

  /** The seat that the request's ID and resume code prove, or a {@link Refusal}. */
  static Seat resumed(SessionState state, JoinRequest request) {
    Seat seat =
        state
            .roster()
            .withOutsideId(idIn(request))
            .filter(
                own ->
                    state.plan().getAskId()
                        && Tokens.same(
                            Spelling.fold(resumeCode(state, own)),
                            Spelling.fold(request.getResumeCode())))
            .orElseThrow(
                () ->
                    new Refusal(
                        Refusal.Reason.BAD_INPUT,
                        "That resume code does not go with that ID. Check both, or ask your teacher"
                            + " for a link."));
    if (seat.tokenCount() >= MOST_DEVICES) {
      throw new Refusal(
          Refusal.Reason.FULL,
          "This seat is open on " + MOST_DEVICES + " devices already. Go on with one of them.");
    }
    return seat;
  }

  /** Phones and pasting add spaces and marks that cannot be seen. */
  private static String idIn(JoinRequest request) {
    return Normalizer.normalize(request.getStudentId(), Normalizer.Form.NFKC)
        .replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", "")
        .strip();
  }
}
