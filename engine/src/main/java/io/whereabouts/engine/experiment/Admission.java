package io.whereabouts.engine.experiment;

import io.whereabouts.engine.Identity;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.v1.JoinRequest;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Decides who may take a seat in an experiment, and who they are. */
final class Admission {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");

  private Admission() {}

  static Identity identityOf(SessionState state, JoinRequest request, String label) {
    Experiment design = state.plan().getExperiment();
    if (!request.getSubject()) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME, "This session is an experiment. Open its link in a browser.");
    }
    if (design.getLabelsCount() > 0 && !design.getLabelsList().contains(label)) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME,
          "This session is for the computers on its roster. Use the link on your computer's card.");
    }
    String name = label.isEmpty() ? "Player " + (state.roster().all().size() + 1) : label;
    String id = request.getOutsideId().strip();
    // A lab that asks for no ID still keeps one that is given, if a study can use it.
    if (!design.getOnline()
        && !design.getAskId()
        && (design.getStudy().isEmpty() || id.isEmpty())) {
      Identity given = new Identity(name, id, "", "");
      return given.isRehearsal() ? given : Identity.named(name);
    }
    if (id.isEmpty() && (request.getBot() || !request.getStrategy().isBlank())) {
      return Identity.named(name);
    }
    if (!ID.matcher(id).matches()) {
      throw new Refusal(
          Refusal.Reason.BAD_INPUT,
          "Give your participant ID: up to 64 letters, digits, hyphens and underscores.");
    }
    if (state.roster().withOutsideId(id).isPresent()) {
      throw new Refusal(
          Refusal.Reason.TAKEN,
          "This ID already has a seat. Go back to the browser that you began in, or ask the"
              + " researcher for a link.");
    }
    UnaryOperator<String> kept = other -> ID.matcher(other).matches() ? other : "";
    return new Identity(
        name, id, kept.apply(request.getStudyId()), kept.apply(request.getOutsideSessionId()));
  }
}
