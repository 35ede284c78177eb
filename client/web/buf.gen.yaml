version: v2
clean: true
inputs:
  - directory: ../../proto
    paths:
      - ../../proto/src/main/proto/whereabouts/v1
plugins:
  - local: protoc-gen-es
    out: target/generated
    opt: target=ts
