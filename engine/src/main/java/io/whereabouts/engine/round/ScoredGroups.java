package io.whereabouts.engine.round;

import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.ScoredMember;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A round's groups, in which a member can be found by seat. */
interface ScoredGroups {
  /** Where a seat is: its group's index, and its own within the group. */
  record Place(int seat, int group, int index) {}

  int groupCount();

  ScoredGroup group(int index);

  int seatCount();

  /** Ranks run from 0, in order of seat. */
  Place place(int rank);

  ScoredMember member(int rank);

  /** Negative if the seat did not play. */
  default int rankOf(int seat) {
    int low = 0;
    int high = seatCount() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int found = place(middle).seat();
      if (found == seat) {
        return middle;
      } else if (found < seat) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }

  /** The groups as the log has them. */
  record Listed(List<ScoredGroup> groups, List<Place> places) implements ScoredGroups {
    static Listed of(List<ScoredGroup> groups) {
      List<Place> places = new ArrayList<>();
      for (int group = 0; group < groups.size(); group++) {
        for (int index = 0; index < groups.get(group).getMembersCount(); index++) {
          places.add(
              new Place(groups.get(group).getMembers(index).getHand().getSeat(), group, index));
        }
      }
      places.sort(Comparator.comparingInt(Place::seat));
      return new Listed(groups, places);
    }

    @Override
    public int groupCount() {
      return groups.size();
    }

    @Override
    public ScoredGroup group(int index) {
      return groups.get(index);
    }

    @Override
    public int seatCount() {
      return places.size();
    }

    @Override
    public Place place(int rank) {
      return places.get(rank);
    }

    @Override
    public ScoredMember member(int rank) {
      return groups.get(place(rank).group()).getMembers(place(rank).index());
    }
  }
}
