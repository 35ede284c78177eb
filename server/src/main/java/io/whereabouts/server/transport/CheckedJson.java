package io.whereabouts.server.transport;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Suppliers;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.linecorp.armeria.common.grpc.GrpcJsonMarshaller;
import io.grpc.MethodDescriptor.Marshaller;
import io.grpc.MethodDescriptor.PrototypeMarshaller;
import io.grpc.ServiceDescriptor;
import io.grpc.Status;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.tables.Spelling;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON requests without taking a misspelt field for a zero. Protobuf's printers leave zeros
 * out, so {@code "report": {}} is the report [0, 0], and only an unknown field or a null shows a
 * mistake. Other unknown fields are ignored, so that a newer client can call an older server.
 */
final class CheckedJson implements GrpcJsonMarshaller {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** What a call is about. Where one is absent, any unknown field may have been meant for it. */
  private static final Set<String> ESSENTIAL =
      Set.of(
          "SubmitRequest.round",
          "SubmitRequest.report",
          "ReadyRequest.round",
          "WhatIfRequest.round",
          "WhatIfRequest.report",
          "ConsentRequest.agreed",
          "AnswerQuizRequest.attempt",
          "AnswerQuizRequest.choices",
          "AnswerPriceListRequest.list",
          "AnswerPriceListRequest.choices",
          "AnswerSurveyRequest.answers",
          "ExploreRequest.delta",
          "ExploreRequest.intervals",
          "CheckSessionFileRequest.file",
          "CreateSessionRequest.file",
          "AdvanceSessionRequest.phase",
          "LockJoiningRequest.locked");

  /** Fields that are often absent, but whose loss to a slip of the finger would not be noticed. */
  private static final List<String> EASILY_LOST =
      List.of("bot", "join_key", "request_id", "matching_group", "study_id", "outside_session_id");

  /** Making it would be two fifths of the time that a server takes to start. */
  private final Supplier<GrpcJsonMarshaller> lenient;

  CheckedJson(ServiceDescriptor service) {
    lenient = Suppliers.memoize(() -> GrpcJsonMarshaller.of(service));
  }

  /** Does now what the first call would otherwise wait for. */
  void prepare() {
    GrpcJsonMarshaller unused = lenient.get();
  }

  @Override
  public <T> void serializeMessage(Marshaller<T> marshaller, T message, OutputStream out)
      throws IOException {
    lenient.get().serializeMessage(marshaller, message, out);
  }

  @Override
  public <T> T deserializeMessage(Marshaller<T> marshaller, InputStream in) throws IOException {
    byte[] bytes = in.readAllBytes();
    if (marshaller instanceof PrototypeMarshaller<T> typed
        && typed.getMessagePrototype() instanceof Message prototype) {
      check(JSON.readTree(bytes), prototype.getDescriptorForType());
    }
    return lenient.get().deserializeMessage(marshaller, new ByteArrayInputStream(bytes));
  }

  private static void check(JsonNode request, Descriptor type) {
    List<FieldDescriptor> absent = new ArrayList<>(type.getFields());
    List<String> unknown = new ArrayList<>();
    for (Map.Entry<String, JsonNode> entry : request.properties()) {
      FieldDescriptor field = find(type, entry.getKey());
      if (field == null) {
        unknown.add(entry.getKey());
      } else if (!entry.getValue().isNull()) {
        absent.remove(field);
        checkValue(field, entry.getValue());
      } else if (isEssential(field, request)) {
        throw refusal("\"" + field.getName() + "\" is null. Give it a value.");
      }
    }
    for (FieldDescriptor field : absent) {
      for (String name : unknown) {
        if (isEssential(field, request)
            || (EASILY_LOST.contains(field.getName())
                && Spelling.typo(name, List.of(field.getName())).isPresent())) {
          throw refusal(
              "\"%s\" is missing, and there is no field %s. This call's fields are: %s."
                  .formatted(
                      field.getName(),
                      String.join(" or ", unknown.stream().limit(5).map(Spelling::quote).toList()),
                      String.join(
                          ", ", type.getFields().stream().map(FieldDescriptor::getName).toList())));
        }
      }
    }
  }

  private static boolean isEssential(FieldDescriptor field, JsonNode request) {
    // A tournament's entrant may give a round up in place of a report.
    return ESSENTIAL.contains(field.getContainingType().getName() + "." + field.getName())
        && !request.path("crashed").asBoolean();
  }

  private static void checkValue(FieldDescriptor field, JsonNode value) {
    if (field.getJavaType() == FieldDescriptor.JavaType.MESSAGE
        && field.getMessageType().equals(Interval.getDescriptor())) {
      for (JsonNode interval : field.isRepeated() ? value : List.of(value)) {
        checkInterval(field.getName(), interval);
      }
    }
  }

  private static void checkInterval(String name, JsonNode interval) {
    String advice = " Write an interval as {\"low\": 41, \"high\": 49}.";
    if (!interval.isObject()) {
      throw refusal("\"" + name + "\" is not an interval." + advice);
    }
    for (Map.Entry<String, JsonNode> end : interval.properties()) {
      if (find(Interval.getDescriptor(), end.getKey()) == null) {
        throw refusal(
            "\"" + name + "\" has no field " + Spelling.quote(end.getKey()) + "." + advice);
      }
      // JavaScript writes NaN as null.
      if (!end.getValue().isNumber() && !end.getValue().isTextual()) {
        throw refusal("\"" + end.getKey() + "\" in \"" + name + "\" is not a number." + advice);
      }
    }
    if (!interval.has("high") && interval.path("low").asDouble() > 0) {
      throw refusal("\"high\" is missing from \"" + name + "\"." + advice);
    }
  }

  private static @Nullable FieldDescriptor find(Descriptor type, String name) {
    return type.getFields().stream()
        .filter(field -> field.getName().equals(name) || field.getJsonName().equals(name))
        .findFirst()
        .orElse(null);
  }

  private static RuntimeException refusal(String message) {
    return Status.INVALID_ARGUMENT.withDescription(message).asRuntimeException();
  }
}
