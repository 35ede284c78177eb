package io.whereabouts.analysis.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;

/** Writes one JSON object, with numbers as the decimals that they are. */
public final class JsonWriter {
  /** Writes an object's fields. */
  public interface Fields {
    /** Does so. */
    void writeTo(JsonGenerator json) throws IOException;
  }

  private JsonWriter() {}

  /** The stream stays the caller's to close. */
  public static void write(OutputStream out, Fields fields) throws IOException {
    try (JsonGenerator json =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build()
            .createGenerator(out)) {
      json.useDefaultPrettyPrinter().writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** A field for a value that prints as a decimal, or as nothing if it is missing. */
  public static void number(JsonGenerator json, String name, Object value) throws IOException {
    json.writeFieldName(name);
    String decimal = value.toString();
    if (decimal.isEmpty()) {
      json.writeNull();
    } else {
      json.writeNumber(decimal);
    }
  }
}
