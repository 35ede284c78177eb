package io.whereabouts.engine.experiment;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.engine.plan.Matching;
import io.whereabouts.engine.plan.OnDropout;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.proto.v1.BlockOutline;
import io.whereabouts.proto.v1.DealOutline;
import io.whereabouts.proto.v1.GetBriefingResponse;

/**
 * What a subject has to read. Nothing in it tells of another treatment, or of any before consent.
 */
final class Briefing {
  private static final int MOST_DRAWS_LISTED = 20;

  private Briefing() {}

  static GetBriefingResponse of(Subjects subjects, Subject subject) {
    Experiment design = subjects.design();
    GetBriefingResponse.Builder briefing =
        GetBriefingResponse.newBuilder()
            .setConsentHtml(design.getConsentHtml())
            .setTerms(design.getTerms())
            .addAllFees(ExperimentDesign.fees(design));
    if (!subject.hasConsented()) {
      return briefing.build();
    }
    Cell cell = subject.cell().orElseThrow();
    Treatment treatment = design.getTreatments(cell.treatment());
    for (BlockRules book : subjects.scheduleOf(cell).blocks()) {
      briefing.addBlocks(
          outline(book, treatment)
              .setDeals(deals(book.block(), design))
              .addAllExamples(
                  subjects.quizzes().examples(cell.treatment(), book.rules().getBlock())));
    }
    return briefing
        .setInstructionsHtml(treatment.getInstructionsHtml())
        .setMatchingGroup(treatment.getMatchingGroup())
        .setDropoutAfter(design.getDropoutAfter())
        .setOnDropout(design.getOnDropout())
        .setStandIns(
            OnDropout.of(design) == OnDropout.BOT
                || !treatment.getBlocks(0).getFillWith().isEmpty())
        .build();
  }

  private static BlockOutline.Builder outline(BlockRules book, Treatment treatment) {
    Block block = book.block();
    BlockOutline.Builder outline =
        BlockOutline.newBuilder()
            .setRules(book.rules())
            .setRounds(block.getRounds())
            .setMatching(Matching.of(block).word())
            .setGroupSize(ExperimentDesign.groupSize(block, treatment.getMatchingGroup()))
            .setGroupBots(block.getGroupBots())
            .setTruthfulBots(block.getGroupBots() > 0 && block.getFillWith().equals("truthful"));
    int draws = book.rules().getDraws();
    for (int draw = 1; draw <= draws && draws <= MOST_DRAWS_LISTED; draw++) {
      outline.addDraws(book.describeDraw(draw));
    }
    return block.hasRoundMillis()
        ? outline.setSecondsPerRound(block.getRoundMillis() / 1000.0)
        : outline;
  }

  private static DealOutline.Builder deals(Block block, Experiment design) {
    if (design.getTableDealsCount() > 0) {
      return DealOutline.newBuilder().setPrepared(true);
    }
    return DealOutline.newBuilder()
        .setCentres(block.getCentres())
        .setWidths(block.getWidths())
        .setLocations(block.getDistribution().equals("disclosed") ? block.getLocations() : "");
  }
}
