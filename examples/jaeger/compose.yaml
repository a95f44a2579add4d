# docker compose up, then run any example: a bare init() finds it. The UI is at http://localhost:16686.
services:
  jaeger:
    image: jaegertracing/jaeger:2.17.0
    ports:
      - 127.0.0.1:4318:4318
      - 127.0.0.1:16686:16686
