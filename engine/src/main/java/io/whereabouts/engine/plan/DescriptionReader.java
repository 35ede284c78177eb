package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.yaml.Section;
import java.util.List;

/** Settles what an experiment's instructions tell, and refuses whatever would not be true. */
final class DescriptionReader {
  private DescriptionReader() {}

  /** With the keys of each treatment's blocks, which are sound. */
  static void read(List<List<Section>> keys, Experiment.Builder experiment, Mechanisms mechanisms) {
    for (int arm = 0; arm < keys.size(); arm++) {
      Treatment.Builder treatment = experiment.getTreatmentsBuilder(arm);
      for (int index = 0; index < treatment.getBlocksCount(); index++) {
        Section own = keys.get(arm).get(index);
        Block.Builder block = treatment.getBlocksBuilder(index);
        if (block.hasDrift() && experiment.getTableDealsCount() > 0) {
          own.fault(
              BlockKeys.DRIFT,
              "The deals come from a table, so drift cannot move them. Remove one or the other.");
        }
        if (!treatment.getInstructionsHtml().isEmpty()) {
          warnOfOwnText(own, block);
        } else {
          settleDistribution(own, block, experiment.getTableDealsCount() > 0);
        }
        if (block.getMenu()) {
          checkMenu(
              own,
              new BlockRules(index + 1, block.build(), mechanisms),
              ExperimentDesign.groupSize(block.build(), treatment.getMatchingGroup()));
        }
      }
    }
  }

  private static void warnOfOwnText(Section keys, Block.Builder block) {
    if (block.getMenu() || !block.getDistribution().isEmpty()) {
      keys.warn(
          block.getMenu() ? BlockKeys.DESCRIPTION : BlockKeys.DISTRIBUTION,
          "Your own instructions replace the generated ones, so check that they say what"
              + " description and distribution record in the data.");
    }
  }

  private static void settleDistribution(Section keys, Block.Builder block, boolean fromTable) {
    if (block.getDistribution().isEmpty()) {
      block.setDistribution(fromTable ? "undisclosed" : "disclosed");
    } else if (fromTable && block.getDistribution().equals("disclosed")) {
      keys.fault(
          BlockKeys.DISTRIBUTION,
          "The deals come from a table, so there is no distribution to disclose. Remove the key,"
              + " or say how you made the table in instructions of your own.");
    }
  }

  private static void checkMenu(Section keys, BlockRules book, int groupSize) {
    String name = book.block().getMechanism();
    Menu.counterexample(book, groupSize)
        .ifPresentOrElse(
            example ->
                keys.fault(
                    BlockKeys.DESCRIPTION,
                    "A menu would not be a true description of %s. %s Use description: standard, or another mechanism."
                        .formatted(name, example)),
            () -> {
              if (book.rules().getPlugin()) {
                keys.warn(
                    BlockKeys.DESCRIPTION,
                    "The menu was true of %s in every case that was tried. For a plugin, that is no proof."
                        .formatted(name));
              }
            });
  }
}
