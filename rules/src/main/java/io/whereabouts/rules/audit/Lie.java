package io.whereabouts.rules.audit;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.List;
import java.util.Optional;

/**
 * A lie that pays.
 *
 * @param seat the liar's place among the reports, from 0
 * @param others the other players' reports, in order
 * @param location where the liar is, if the loss is their cost; empty if it is their max regret
 */
public record Lie(
    int seat,
    Interval known,
    List<Interval> others,
    Interval report,
    Optional<Location> location,
    Exact honestFacility,
    Exact facility,
    Exact honestLoss,
    Exact loss) {}
