services:
  bot:
    build: .
    env_file: .env
    environment:
      # For the health check. No port is published.
      PORT: "8080"
      # In .env it is the folder on this machine, which is mounted below.
      PROBLEMS_DIR: ${PROBLEMS_DIR:+/problems}
    volumes:
      - type: bind
        source: ${PROBLEMS_DIR:-./examples/problemas}
        target: /problems
        read_only: true
    restart: unless-stopped
    init: true
    healthcheck:
      test:
        - CMD
        - node
        - -e
        - 'fetch("http://127.0.0.1:8080/healthz").then(({ ok }) => process.exit(ok ? 0 : 1))'
      interval: 30s
      timeout: 10s
      start_period: 30s
      retries: 3
    logging:
      driver: json-file
      options:
        max-size: 10m
        max-file: "3"
    # 512m for the bot and 1000m for each of JUDGE_WORKERS. With JUDGE_CODE=off, 512m is enough.
    mem_limit: 1536m
    # It counts threads: about a dozen for the bot, and as many for each worker.
    pids_limit: 256
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
