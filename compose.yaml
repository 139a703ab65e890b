services:
  bot:
    build: .
    env_file: .env
    environment:
      # For the health check. No port is published.
      PORT: "8080"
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
    # Room for JUDGE_CODE=on. Without it, 512m is enough.
    mem_limit: 1536m
    pids_limit: 128
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
