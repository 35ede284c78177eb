package io.whereabouts.engine.round;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.MessageLite;
import com.google.protobuf.Parser;
import io.whereabouts.engine.round.ScoredGroups.Place;
import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.ScoredMember;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * A round's groups as bytes, of which one member can be decoded without the rest.
 *
 * <p>The bytes begin with ints: for each rank a seat, group, index and the member's offset, and
 * then for each group its offset and its number of members. At a group's offset come the group
 * without its members, and then each member, all with their lengths before them.
 */
record PackedGroups(ByteBuffer bytes, int seatCount, int groupCount) implements ScoredGroups {
  private static final int INTS_PER_SEAT = 4;
  private static final int INTS_PER_GROUP = 2;

  static PackedGroups of(ScoredGroups groups, RoundShelf shelf) {
    int ints = INTS_PER_SEAT * groups.seatCount() + INTS_PER_GROUP * groups.groupCount();
    List<MessageLite> messages = new ArrayList<>();
    int[] firstMessage = new int[groups.groupCount()];
    for (int index = 0; index < firstMessage.length; index++) {
      firstMessage[index] = messages.size();
      messages.add(groups.group(index).toBuilder().clearMembers().build());
      messages.addAll(groups.group(index).getMembersList());
    }
    int[] offsets = new int[messages.size() + 1];
    offsets[0] = Integer.BYTES * ints;
    for (int index = 0; index < messages.size(); index++) {
      offsets[index + 1] = offsets[index] + Integer.BYTES + messages.get(index).getSerializedSize();
    }

    ByteBuffer all = ByteBuffer.allocate(offsets[messages.size()]);
    for (int rank = 0; rank < groups.seatCount(); rank++) {
      Place place = groups.place(rank);
      all.putInt(place.seat())
          .putInt(place.group())
          .putInt(place.index())
          .putInt(offsets[firstMessage[place.group()] + 1 + place.index()]);
    }
    for (int index = 0; index < firstMessage.length; index++) {
      all.putInt(offsets[firstMessage[index]]).putInt(groups.group(index).getMembersCount());
    }
    messages.forEach(message -> all.putInt(message.getSerializedSize()).put(message.toByteArray()));

    return new PackedGroups(shelf.keep(all.array()), groups.seatCount(), groups.groupCount());
  }

  @Override
  public ScoredGroup group(int index) {
    int at = INTS_PER_SEAT * seatCount + INTS_PER_GROUP * index;
    int first = intAt(at);
    ScoredGroup.Builder group = message(first, ScoredGroup.parser()).toBuilder();
    for (int offset = after(first), left = intAt(at + 1);
        left > 0;
        offset = after(offset), left--) {
      group.addMembers(message(offset, ScoredMember.parser()));
    }
    return group.build();
  }

  @Override
  public Place place(int rank) {
    int at = INTS_PER_SEAT * rank;
    return new Place(intAt(at), intAt(at + 1), intAt(at + 2));
  }

  @Override
  public ScoredMember member(int rank) {
    return message(intAt(INTS_PER_SEAT * rank + 3), ScoredMember.parser());
  }

  private int intAt(int index) {
    return bytes.getInt(Integer.BYTES * index);
  }

  private int after(int offset) {
    return offset + Integer.BYTES + bytes.getInt(offset);
  }

  private <T> T message(int offset, Parser<T> parser) {
    byte[] encoded = new byte[bytes.getInt(offset)];
    bytes.get(offset + Integer.BYTES, encoded);
    try {
      return parser.parseFrom(encoded);
    } catch (InvalidProtocolBufferException e) {
      throw new IllegalStateException("A round cannot be read from its own bytes.", e);
    }
  }
}
