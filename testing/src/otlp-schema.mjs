import protobuf from 'protobufjs';

// The messages of OTLP that errtree sends, with the field numbers of the specification, for a decoder that is not ours.
const { root } = protobuf.parse(`syntax = "proto3";
message Any { oneof value { string string_value = 1; bool bool_value = 2; int64 int_value = 3; double double_value = 4; } }
message Pair { string key = 1; Any value = 2; }
message Resource { repeated Pair attributes = 1; uint32 dropped_attributes_count = 2; }
message Scope { string name = 1; string version = 2; }
message Event { fixed64 time_unix_nano = 1; string name = 2; repeated Pair attributes = 3; uint32 dropped_attributes_count = 4; }
message Link { bytes trace_id = 1; }
message Status { string message = 2; int32 code = 3; }
message Span {
  bytes trace_id = 1; bytes span_id = 2; string trace_state = 3; bytes parent_span_id = 4; string name = 5; int32 kind = 6;
  fixed64 start_time_unix_nano = 7; fixed64 end_time_unix_nano = 8; repeated Pair attributes = 9; uint32 dropped_attributes_count = 10;
  repeated Event events = 11; uint32 dropped_events_count = 12; repeated Link links = 13; uint32 dropped_links_count = 14;
  Status status = 15; fixed32 flags = 16;
}
message ScopeSpans { Scope scope = 1; repeated Span spans = 2; }
message ResourceSpans { Resource resource = 1; repeated ScopeSpans scope_spans = 2; }
message traces { repeated ResourceSpans resource_spans = 1; }
message LogRecord {
  fixed64 time_unix_nano = 1; int32 severity_number = 2; string severity_text = 3; Any body = 5; repeated Pair attributes = 6;
  uint32 dropped_attributes_count = 7; fixed32 flags = 8; bytes trace_id = 9; bytes span_id = 10; fixed64 observed_time_unix_nano = 11;
  string event_name = 12;
}
message ScopeLogs { Scope scope = 1; repeated LogRecord log_records = 2; }
message ResourceLogs { Resource resource = 1; repeated ScopeLogs scope_logs = 2; }
message logs { repeated ResourceLogs resource_logs = 1; }`);

const recode = (payload, from, to) =>
  JSON.parse(JSON.stringify(payload), (key, value) =>
    /^(trace|span|parentSpan)Id$/.test(key) ? Buffer.from(value, from).toString(to) : value,
  );

/** A protobuf request of that signal, in the form of OTLP/JSON. */
export function decodeProtobuf(signal, bytes) {
  const type = root.lookupType(signal);
  return recode(
    type.toObject(type.decode(bytes), { longs: String, bytes: String, arrays: true }),
    'base64',
    'hex',
  );
}

/** An OTLP/JSON request after a trip through the schema, which drops unknown fields and bends wrong types. */
export function throughSchema(signal, payload) {
  const type = root.lookupType(signal);
  return decodeProtobuf(signal, type.encode(type.fromObject(recode(payload, 'hex', 'base64'))).finish());
}
